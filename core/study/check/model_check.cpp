#include "core/study/check/model_check.h"

#include "core/analysis/coma/stretches.h"
#include "core/analysis/finding_types.h"
#include "core/analysis/run_analyses.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/study/check/check_figures.h"
#include "core/study/check/recording_judges.h"
#include "core/study/open_item.h"
#include "core/study/parallel_steps.h"
#include "core/study/seizure/seizure_marks.h"

#include <QRegularExpression>
#include <QSet>

namespace nasion {
namespace {

/// The data set's own marks of stretches, where the analyses look for them.
Recording withItemsStretches(Recording recording, const DatasetItem& item) {
    Review marked;
    for (const MarkedEvent& event : item.events) {
        if (!event.rejected)
            marked.marks.push_back({{event.span, event.text}});
    }
    return withStretchMarks(std::move(recording), marked);
}

void compareWithTruth(const DatasetItem& item, const Recording& recording,
                      std::span<const AnalysisResult> results, const RecordingJudge& judge,
                      CheckedRecording& checked) {
    const auto complete = [](const AnalysisResult& result) {
        return result.state == AnalysisState::Complete;
    };
    const auto flags = [](const AnalysisResult& result) { return !reportedFindings(result).empty(); };
    checked.flagged = std::ranges::any_of(results, flags);
    checked.flaggedByModel = flags(results.front());
    if (complete(results.front()))
        judge.compare(item, recording, results, checked);
    else
        checked.whyNot = results.front().whyNot;
    if (!checked.analysed()) {
        checked.judgedByRulesAlone = std::ranges::any_of(results.subspan(1), complete);
        checked.counts.secondsNotAnalysed = recording.durationSeconds() - recording.gapSeconds();
    }
    for (const CheckedCase& judged : checked.cases) {
        checked.counts.negativeCases += int(judged.label == 0);
        checked.counts.negativeCasesFlagged += int(judged.label == 0 && judged.decision != 0);
    }
    std::ranges::stable_sort(checked.mistakes, {},
                             [](const CheckMistake& one) { return one.span.onsetSeconds; });
}

/// Someone with a seizure or a discharge in one recording is not healthy in the next.
void keepPatientsFromTheHealthy(std::vector<CheckedRecording>& recordings, const Dataset& dataset) {
    QSet<QString> patients;
    for (const CheckedRecording& one : recordings) {
        if (one.truth == CheckedRecording::Truth::Abnormal || one.hasSeizures)
            patients.insert(dataset.items[one.item].subject);
    }
    for (CheckedRecording& one : recordings) {
        const DatasetItem& item = dataset.items[one.item];
        if (one.truth == CheckedRecording::Truth::Healthy && item.label.isEmpty() &&
            patients.contains(item.subject))
            one.truth = CheckedRecording::Truth::Unknown;
    }
}

/// A card lists its data sets as "seizure + background: 202 recordings".
QString trainedOnNote(const Dataset& dataset, const ModelCard& card) {
    QStringList shared;
    for (const QString& name : dataset.name.split(" + ")) {
        const QRegularExpression listed("(^|[.+] )" + QRegularExpression::escape(name) +
                                        R"(( \+ [^:]+)?: \d)");
        if (card.trainingData.contains(listed))
            shared.append(name);
    }
    if (shared.isEmpty())
        return Tr::tr("These figures are a test only if the model was trained on none of these people. Its "
                      "card says what it was trained on.");
    return Tr::tr("The model was trained on a data set named \"%1\". If this is the same one, these figures "
                  "are not a test, and are too good.")
        .arg(shared.join("\", \""));
}

void addCheckNotes(ModelCheck& check) {
    Study& study = check.study;
    const auto total = check.recordings.size();
    QMap<QString, int> assumed;
    int missedMarks = 0;
    for (const CheckedRecording& one : check.recordings) {
        for (const QString& assumption : one.assumptions)
            ++assumed[assumption];
        if (one.analysed() && !one.ageYears)
            ++assumed[Tr::tr("no age is given, so an adult is assumed.")];
        missedMarks += one.analysed() ? 0 : one.counts.marked;
    }
    QStringList notes{trainedOnNote(study.dataset, check.card)};
    if (!study.dataset.skipped.empty())
        notes.append(Tr::tr("Recordings that were not analysed or were skipped: %1. They count neither as "
                            "clean nor as flagged.")
                         .arg(study.dataset.skipped.size()));
    if (missedMarks > 0)
        notes.append(Tr::tr("Marked events in those recordings, which are not in the sensitivity: %1.")
                         .arg(missedMarks));
    for (auto note = assumed.cbegin(); note != assumed.cend(); ++note)
        notes.append(Tr::tr("In %1 of %2 recordings: %3").arg(note.value()).arg(total).arg(note.key()));
    study.notes += notes;
}

/// The standard figures, curve and confusion matrix of all the cases.
Evaluation evaluateCheckedCases(const ModelCheck& check, const RecordingJudge& judge,
                                const Progress& progress) {
    Cases cases{judge.classes, {}, judge.unit};
    Scored scored;
    std::vector<float> scores;
    for (const CheckedRecording& one : check.recordings) {
        for (const CheckedCase& judged : one.cases) {
            cases.list.push_back({one.item, judged.label, judged.seconds});
            scored.decisions.push_back(judged.decision);
        }
        scores.insert(scores.end(), one.scores.begin(), one.scores.end());
    }
    scored.scores = Eigen::Map<const Matrix>(scores.data(), cases.count(), judge.classes.size());
    Evaluation evaluation = evaluateScores(check.study, cases, std::move(scored), progress);
    evaluation.validation = Tr::tr("a finished model, with no training");

    // With one class, these would only repeat its share or be 0.
    const std::vector<int> labels = cases.labels();
    const bool oneClass = std::ranges::adjacent_find(labels, std::not_equal_to()) == labels.end();
    const QStringList ofOneClass{"sensitivity", "specificity"};
    for (Figure& figure : evaluation.figures) {
        if (oneClass &&
            (judge.classes.size() == 2 ? !ofOneClass.contains(figure.key) : figure.key != "accuracy"))
            figure = {figure.key, figure.title, NAN};
        if (check.study.task == "seizure")
            figure.title = Tr::tr("%1, by second").arg(figure.title);
        else if (check.study.task == "spike")
            figure.title = Tr::tr("%1, by recording").arg(figure.title);
        else if (check.study.task == "abnormal")
            figure.title = Tr::tr("%1, by the model's probability").arg(figure.title);
    }
    return evaluation;
}

} // namespace

ModelCheck checkModel(Study study, const Model& model, const Analyses& analyses, const Progress& progress) {
    ModelCheck check{std::move(study), model.card, model.version()};
    Dataset& dataset = check.study.dataset;
    const RecordingJudge judge = recordingJudge(model, dataset);
    const int count = int(dataset.items.size());
    check.recordings.resize(count);
    std::vector<char> wasRun(count);
    const auto describe = [&](int index) {
        return Tr::tr("Analysing recording %1 of %2").arg(index + 1).arg(count);
    };
    parallelSteps(count, progress.part(0, 0.97), describe, [&](int index, const Progress& part) {
        const DatasetItem& item = dataset.items[index];
        CheckedRecording& checked = check.recordings[index];
        checked.item = index;
        try {
            const Recording recording = withItemsStretches(openItem(item, part.silent()), item);
            checked.ageYears = recording.ageYears;
            checked.hasSeizures = !seizure::markedSeizures(item, recording).empty();
            judge.readTruth(item, recording, checked);
            if (checked.lacksTruth)
                return;
            compareWithTruth(item, recording, runAnalyses(recording, analyses, part), judge, checked);
            wasRun[index] = 1;
        } catch (const Error& problem) {
            checked.whyNot = problem.message().remove(item.path + ": ");
        }
    });
    for (const CheckedRecording& one : check.recordings) {
        if (!one.analysed())
            dataset.skip(dataset.items[one.item].path, one.whyNot);
    }
    if (std::ranges::count(wasRun, 1) == 0)
        throw Error(dataset.name, dataset.skipped.empty()
                                      ? Tr::tr("no recording can be used")
                                      : Tr::tr("no recording can be used; for example %1: %2")
                                            .arg(dataset.skipped.back().path, dataset.skipped.back().reason));

    progress.report(0.97, Tr::tr("Measuring"));
    keepPatientsFromTheHealthy(check.recordings, dataset);
    addCheckNotes(check);
    check.evaluation = evaluateCheckedCases(check, judge, progress);
    std::vector<Figure>& figures = check.evaluation.figures;
    const std::vector<Figure> own = checkFigures(check.study, check.recordings);
    // Each data set's own figures come last.
    const auto apart =
        std::ranges::find_if(own, [](const Figure& figure) { return figure.key.contains('.'); });
    figures.insert(figures.begin(), own.begin(), apart);
    figures.insert(figures.end(), apart, own.end());
    return check;
}

} // namespace nasion
