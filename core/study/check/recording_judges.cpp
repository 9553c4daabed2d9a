#include "core/study/check/recording_judges.h"

#include "core/analysis/reconcile/reconcile.h"
#include "core/analysis/spike/discharge.h"
#include "core/base/error.h"
#include "core/base/span_index.h"
#include "core/base/tr.h"
#include "core/study/seizure/event_scores.h"
#include "core/study/seizure/seizure_marks.h"
#include "core/study/spike/marks.h"

#include <QJsonArray>
#include <QSet>

namespace nasion {
namespace {

using CheckedTruth = CheckedRecording::Truth;
using CheckedResults = std::span<const AnalysisResult>;

/// A person's mark may lie this far from the wave that it means.
constexpr double checkedMarkSlackSeconds = 0.15;

/// What a recording's label says of the person.
class LabelMeanings {
public:
    LabelMeanings(const Dataset& dataset, QString modelsNormalClass)
        : m_normalClass(std::move(modelsNormalClass)) {
        for (const DatasetItem& item : dataset.items) {
            if (!item.label.isEmpty())
                m_labelledSets.insert(item.dataset);
        }
    }

    /// Where others have a label, a recording with none is unknown. Where none has one, all are healthy.
    CheckedTruth of(const DatasetItem& item) const {
        if (item.label.isEmpty())
            return m_labelledSets.contains(item.dataset) ? CheckedTruth::Unknown : CheckedTruth::Healthy;
        const bool normal = isNormalLabel(item.label) || item.label == "0" ||
                            item.label.compare(m_normalClass, Qt::CaseInsensitive) == 0;
        return normal ? CheckedTruth::Healthy : CheckedTruth::Abnormal;
    }

private:
    QString m_normalClass;
    QSet<QString> m_labelledSets;
};

QStringList classesOfModel(const Model& model) {
    return model.content["classes"].toVariant().toStringList();
}

QString labelInWords(const DatasetItem& item) {
    return item.label.isEmpty() ? Tr::tr("no label") : Tr::tr("the label \"%1\"").arg(item.label);
}

void leaveOutForItsTruth(CheckedRecording& checked, const QString& reason) {
    checked.lacksTruth = true;
    checked.whyNot = reason;
}

void addTwoClassCase(CheckedRecording& checked, const CheckedCase& judged, double score) {
    checked.cases.push_back(judged);
    checked.scores.insert(checked.scores.end(), {float(1 - score), float(score)});
}

void addFalseFinding(CheckedRecording& checked, const Finding& finding) {
    ++checked.counts.falseFindings;
    checked.mistakes.push_back({CheckMistake::Kind::False, finding.span,
                                Tr::tr("%1: %2").arg(findingType(finding.type).name, finding.reason)});
}

double recordedSecondsOf(const Recording& recording) {
    return recording.durationSeconds() - recording.gapSeconds();
}

/// A model with no score for each second answers for the whole recording.
void countScoredSeconds(CheckedRecording& checked, const Recording& recording, const AnalysisResult& result) {
    const Track* scores = result.track(result.info.id);
    const double recorded = recordedSecondsOf(recording);
    const auto known = [](float value) { return !std::isnan(value); };
    checked.counts.seconds =
        scores ? std::min(recorded, double(std::ranges::count_if(scores->values, known))) : recorded;
    checked.counts.secondsNotAnalysed = recorded - checked.counts.seconds;
}

SpanIndex indexOfCheckedSpans(std::vector<TimeSpan> spans) {
    std::ranges::sort(spans, {}, &TimeSpan::onsetSeconds);
    SpanIndex index;
    for (const TimeSpan& span : spans)
        index.add(span);
    return index;
}

/// A recording that is labelled a seizure, and has none marked, is one throughout.
std::vector<TimeSpan> trueSeizures(const DatasetItem& item, const Recording& recording) {
    std::vector<TimeSpan> seizures = seizure::markedSeizures(item, recording);
    if (seizures.empty() && isSeizureLabel(item.label))
        seizures.push_back(recording.span());
    return seizures;
}

/// Such a mark says that there was a seizure, but not which findings belong to it.
bool hasSeizureOfUnknownLength(const DatasetItem& item, const Recording& recording) {
    const SpanIndex known = indexOfCheckedSpans(seizure::markedSeizures(item, recording));
    const auto standsAlone = [&](const TimeSpan& span, const QString& text) {
        return span.empty() && span.touches(recording.span()) && isSeizureLabel(text) &&
               known.touching(span).empty();
    };
    return std::ranges::any_of(
               item.events,
               [&](const MarkedEvent& one) { return !one.rejected && standsAlone(one.span, one.text); }) ||
           std::ranges::any_of(recording.annotations,
                               [&](const FileAnnotation& one) { return standsAlone(one.span, one.text); });
}

void addSecondCases(CheckedRecording& checked, const Track& scores, std::span<const TimeSpan> marked,
                    std::span<const TimeSpan> detected) {
    std::vector<CheckedCase> seconds(scores.rowCount());
    const auto set = [&](std::span<const TimeSpan> spans, int CheckedCase::*field) {
        for (const TimeSpan& span : spans) {
            const auto end = std::min<double>(scores.rowCount(), std::ceil(span.endSeconds() - 0.5));
            for (auto second = int(std::max(0.0, std::ceil(span.onsetSeconds - 0.5))); second < end; ++second)
                seconds[second].*field = 1;
        }
    };
    set(marked, &CheckedCase::label);
    set(detected, &CheckedCase::decision);
    for (int second = 0; second < scores.rowCount(); ++second) {
        seconds[second].seconds = second;
        // A second that was not analysed is never a clean one, but in a seizure it is a missed one.
        if (!std::isnan(scores.values[second]) || seconds[second].label == 1)
            addTwoClassCase(checked, seconds[second], std::fmax(0.0F, scores.values[second]));
    }
}

void compareSeizures(const DatasetItem& item, const Recording& recording, CheckedResults results,
                     CheckedRecording& checked) {
    const std::vector<TimeSpan> marked = trueSeizures(item, recording);
    std::vector<TimeSpan> detected;
    for (const Finding& finding : reportedFindings(results.front())) {
        detected.push_back(finding.span);
        if (seizure::scoreEventsStrictly(marked, {&finding.span, 1}).falseEvents > 0)
            addFalseFinding(checked, finding);
    }
    for (const TimeSpan& span : marked) {
        if (seizure::scoreEventsStrictly({&span, 1}, detected).found > 0)
            ++checked.counts.found;
        else
            checked.mistakes.push_back({CheckMistake::Kind::Missed, span, Tr::tr("A marked seizure")});
    }
    const seizure::EventScores scored = seizure::scoreEvents(marked, detected);
    checked.counts.scoredSeizures = scored.seizures;
    checked.counts.scoredFound = scored.found;
    checked.counts.scoredFalse = scored.falseEvents;
    countScoredSeconds(checked, recording, results.front());
    if (const Track* scores = results.front().track("seizure"))
        addSecondCases(checked, *scores, marked, detected);
}

RecordingJudge seizureJudge(const Dataset& dataset) {
    const auto readTruth = [labels = LabelMeanings(dataset, {})](const DatasetItem& item,
                                                                 const Recording& recording,
                                                                 CheckedRecording& checked) {
        checked.counts.marked = int(trueSeizures(item, recording).size());
        const CheckedTruth byLabel = labels.of(item);
        checked.truth = checked.counts.marked > 0          ? CheckedTruth::Abnormal
                        : byLabel == CheckedTruth::Healthy ? CheckedTruth::Healthy
                                                           : CheckedTruth::Unknown;
        if (hasSeizureOfUnknownLength(item, recording))
            leaveOutForItsTruth(checked,
                                Tr::tr("a seizure is marked in it with no duration; mark its end too"));
        else if (checked.counts.marked > 0 && seizure::markedSeizures(item, recording).empty())
            checked.assumptions.append(
                Tr::tr("labelled a seizure with none marked, so taken as a seizure throughout."));
        else if (checked.counts.marked == 0 && item.events.empty() && byLabel != CheckedTruth::Healthy)
            checked.assumptions.append(
                Tr::tr(
                    "%1, and no event file or mark. They are not among the healthy, but every seizure found "
                    "there counts as false.")
                    .arg(labelInWords(item)));
        else if (checked.counts.marked == 0 && item.events.empty() && item.label.isEmpty())
            checked.assumptions.append(
                Tr::tr("no label, event file or marked seizure, so taken as healthy and free of seizures."));
    };
    return {{"seizure-free", "seizure"}, Tr::tr("seconds"), readTruth, compareSeizures};
}

std::vector<TimeSpan> markedDischargeSpans(const RecordingMarks& marks) {
    std::vector<TimeSpan> spans;
    for (const PatternMark& mark : marks.marks) {
        if (mark.patternClass == EpileptiformPattern)
            spans.push_back(mark.span.widened(checkedMarkSlackSeconds));
    }
    return spans;
}

bool isLabelledEpileptiform(const DatasetItem& item) {
    return !readPatternMarks({item.path, item.subject, item.label}, {}).freeOfDischarges;
}

void compareSpikes(const DatasetItem& item, const Recording& recording, CheckedResults results,
                   CheckedRecording& checked) {
    const bool positive = checked.truth == CheckedTruth::Abnormal;
    const std::vector<Finding> findings = reportedFindings(results.front());
    std::vector<TimeSpan> peaks;
    for (const Finding& finding : findings) {
        peaks.push_back({finding.span.centreSeconds(), 0});
        // Few people mark every discharge, so a finding is false only where there is none at all.
        if (!positive)
            addFalseFinding(checked, finding);
    }
    const SpanIndex found = indexOfCheckedSpans(peaks);
    for (const TimeSpan& span : markedDischargeSpans(readPatternMarks(item, recording))) {
        if (found.touching(span).empty())
            checked.mistakes.push_back({CheckMistake::Kind::Missed, span, Tr::tr("A marked discharge")});
        else
            ++checked.counts.found;
    }
    if (positive && checked.counts.marked == 0 && findings.empty())
        checked.mistakes.push_back(
            {CheckMistake::Kind::Missed, recording.span(), Tr::tr("Labelled \"%1\"").arg(item.label)});
    countScoredSeconds(checked, recording, results.front());
    if (positive)
        checked.counts.seconds = 0;
    double highest = 0;
    for (const Finding& finding : results.front().findings)
        highest = std::max(highest, finding.type == spikeId ? finding.confidence : 0);
    addTwoClassCase(checked, {0, int(positive), int(!findings.empty())}, highest);
}

RecordingJudge spikeJudge(const Dataset& dataset) {
    const auto readTruth = [labels = LabelMeanings(dataset, {})](const DatasetItem& item,
                                                                 const Recording& recording,
                                                                 CheckedRecording& checked) {
        const RecordingMarks marks = readPatternMarks(item, recording);
        checked.counts.marked = int(markedDischargeSpans(marks).size());
        if (checked.counts.marked > 0 || isLabelledEpileptiform(item)) {
            checked.truth = CheckedTruth::Abnormal;
        } else if (!marks.seizures.empty() || isSeizureLabel(item.label)) {
            leaveOutForItsTruth(checked, Tr::tr("it has seizures, but no discharge is marked in it"));
        } else if (labels.of(item) != CheckedTruth::Healthy) {
            checked.assumptions.append(
                Tr::tr("%1, and no marked discharge. They are not among the healthy, but every "
                       "spike found there counts as false.")
                    .arg(labelInWords(item)));
        } else {
            checked.truth = CheckedTruth::Healthy;
            if (item.label.isEmpty())
                checked.assumptions.append(
                    Tr::tr("no label and no marked discharge, so taken as free of discharges."));
        }
    };
    return {{"no discharge", "discharges"}, Tr::tr("recordings"), readTruth, compareSpikes};
}

void compareBackground(const DatasetItem& item, const Recording& recording, CheckedResults results,
                       CheckedRecording& checked) {
    const bool abnormal = checked.truth == CheckedTruth::Abnormal;
    const double probability = results.front().summary["probability"].toDouble(NAN);
    if (std::isnan(probability)) {
        checked.whyNot = Tr::tr("the model gave no probability for it");
        return;
    }
    if (!abnormal) {
        for (const FindingRow& row : reconcile(results).rows)
            addFalseFinding(checked, row.shown());
        countScoredSeconds(checked, recording, results.front());
    }
    const QString labelled =
        item.label.isEmpty() ? Tr::tr("Taken as healthy") : Tr::tr("Labelled \"%1\"").arg(item.label);
    const bool called = probability > 0.5;
    if (checked.mistakes.empty() && (called != abnormal || checked.flagged != abnormal))
        checked.mistakes.push_back(
            {abnormal ? CheckMistake::Kind::Missed : CheckMistake::Kind::False, recording.span(),
             (checked.flagged ? Tr::tr("%1; a finding is listed, but the probability is %L2")
                              : Tr::tr("%1; no finding is listed, and the probability is %L2"))
                 .arg(labelled)
                 .arg(probability, 0, 'f', 2)});
    addTwoClassCase(checked, {0, int(abnormal), int(called)}, probability);
}

RecordingJudge backgroundJudge(const Model& model, const Dataset& dataset) {
    const auto readTruth = [labels = LabelMeanings(dataset, classesOfModel(model).value(0))](
                               const DatasetItem& item, const Recording& recording,
                               CheckedRecording& checked) {
        checked.truth = labels.of(item);
        if (checked.truth == CheckedTruth::Unknown)
            leaveOutForItsTruth(checked, Tr::tr("it has no label"));
        else if (item.label.isEmpty() && !trueSeizures(item, recording).empty())
            leaveOutForItsTruth(checked,
                                Tr::tr("it has no label, and its seizures show that it is not normal"));
        else if (item.label.isEmpty())
            checked.assumptions.append(Tr::tr("no label in their data set, so taken as healthy."));
        else if (item.label != "normal" && item.label != "abnormal")
            checked.assumptions.append((checked.truth == CheckedTruth::Healthy
                                            ? Tr::tr("the label \"%1\", which is taken as healthy.")
                                            : Tr::tr("the label \"%1\", which is taken as abnormal."))
                                           .arg(item.label));
    };
    return {{"normal", "abnormal"}, Tr::tr("recordings"), readTruth, compareBackground};
}

/// -1 when the model has no such class. "Good" and "favorable" name the same one as "favourable".
int classOfLabel(const QStringList& classes, const QString& label) {
    const auto same = std::ranges::find_if(classes, [&](const QString& name) {
        return name.compare(label, Qt::CaseInsensitive) == 0 || (isNormalLabel(name) && isNormalLabel(label));
    });
    return same == classes.end() ? -1 : int(same - classes.begin());
}

RecordingJudge outcomeJudge(const Model& model) {
    const QStringList classes = classesOfModel(model);
    const auto readTruth = [classes](const DatasetItem& item, const Recording&, CheckedRecording& checked) {
        if (item.label.isEmpty())
            leaveOutForItsTruth(checked, Tr::tr("it has no label"));
        else if (classOfLabel(classes, item.label) < 0)
            leaveOutForItsTruth(checked, Tr::tr("its label \"%1\" is none of the model's classes (%2)")
                                             .arg(item.label, classes.join(", ")));
    };
    const auto compare = [classes](const DatasetItem& item, const Recording& recording,
                                   CheckedResults results, CheckedRecording& checked) {
        const QJsonObject& summary = results.front().summary;
        const QString verdict = summary["verdict"].toString();
        const CheckedCase judged{0, classOfLabel(classes, item.label), int(classes.indexOf(verdict))};
        checked.cases.push_back(judged);
        for (int label = 0; label < classes.size(); ++label)
            checked.scores.push_back(float(summary["scores"][label].toDouble()));
        if (judged.decision != judged.label)
            checked.mistakes.push_back(
                {judged.label == 0 ? CheckMistake::Kind::False : CheckMistake::Kind::Missed, recording.span(),
                 Tr::tr("Labelled \"%1\", but the stretches vote \"%2\"").arg(item.label, verdict)});
    };
    return {classes, Tr::tr("recordings"), readTruth, compare};
}

} // namespace

RecordingJudge recordingJudge(const Model& model, const Dataset& dataset) {
    if (model.task == "seizure")
        return seizureJudge(dataset);
    if (model.task == spikeId)
        return spikeJudge(dataset);
    if (model.task == "abnormal")
        return backgroundJudge(model, dataset);
    if (model.task == "coma")
        return outcomeJudge(model);
    throw Error(Tr::tr("models of the task \"%1\" cannot be checked").arg(model.task));
}

} // namespace nasion
