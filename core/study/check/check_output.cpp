#include "core/study/check/check_output.h"

#include "core/base/json.h"
#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "core/study/evaluation_output.h"

namespace nasion {
namespace {

constexpr int mostMistakesInJson = 100;

QJsonObject mistakeToJson(const CheckMistake& mistake) {
    return {{"kind", mistake.kind == CheckMistake::Kind::False ? "false" : "missed"},
            {"onset_s", mistake.span.onsetSeconds},
            {"duration_s", mistake.span.durationSeconds},
            {"text", mistake.text}};
}

QJsonObject checkedRecordingToJson(const CheckedRecording& one, const DatasetItem& item) {
    using Truth = CheckedRecording::Truth;
    QJsonArray mistakes;
    for (const CheckMistake& mistake : one.mistakes) {
        if (mistakes.size() < mostMistakesInJson)
            mistakes.append(mistakeToJson(mistake));
    }
    const auto ifAnalysed = [&](const QJsonValue& value) { return one.analysed() ? value : QJsonValue(); };
    return {{"path", item.path},
            {"subject", item.subject},
            {"label", item.label},
            {"healthy", one.truth == Truth::Unknown ? QJsonValue() : QJsonValue(one.truth == Truth::Healthy)},
            {"analysed", one.analysed()},
            {"why_not", one.analysed() ? QJsonValue() : QJsonValue(one.whyNot)},
            {"flagged", one.analysed() || one.judgedByRulesAlone ? QJsonValue(one.flagged) : QJsonValue()},
            {"score", one.cases.size() == 1 ? QJsonValue(one.scores.back()) : QJsonValue()},
            {"false_findings", ifAnalysed(one.counts.falseFindings)},
            {"marked", one.counts.marked},
            {"found", ifAnalysed(one.counts.found)},
            {"mistakes", ifAnalysed(mistakes)}};
}

/// Under the names that a cross-validation gives them.
QJsonObject seizureMistakesToJson(const ModelCheck& check) {
    constexpr int longestList = 1000;
    QJsonArray missed;
    QJsonArray unmatched;
    for (const CheckedRecording& one : check.recordings) {
        for (const CheckMistake& mistake : one.mistakes) {
            QJsonArray& list = mistake.kind == CheckMistake::Kind::Missed ? missed : unmatched;
            if (list.size() < longestList)
                list.append(QJsonObject{{"path", check.study.dataset.items[one.item].path},
                                        {"onset_s", mistake.span.onsetSeconds},
                                        {"duration_s", mistake.span.durationSeconds}});
        }
    }
    return {{"missed_seizures", missed}, {"findings_outside_seizures", unmatched}};
}

} // namespace

QString checkHeadline(const ModelCheck& check) {
    const Evaluation& evaluation = check.evaluation;
    if (evaluation.cases.list.empty())
        return Tr::tr("The model analysed none of these recordings");
    const auto value = [&](const char* key) { return figureValue(evaluation.figures, key); };
    QStringList parts;
    const auto addShare = [&](const QString& text, const char* shareKey, const char* countKey) {
        if (!std::isnan(value(shareKey)))
            parts.append(
                text.arg(std::lround(value(shareKey) * value(countKey))).arg(std::lround(value(countKey))));
    };
    addShare(Tr::tr("%L1 of %L2 healthy people flagged"), "healthy_people_flagged", "healthy_people");
    addShare(Tr::tr("%L1 of %L2 abnormal recordings flagged"), "abnormal_recordings_flagged",
             "abnormal_recordings");
    addShare(Tr::tr("%L1 of %L2 seizures found"), "seizures_found", "seizures");
    addShare(Tr::tr("%L1 of %L2 marked discharges found"), "found_marked", "marked_discharges");
    const double rate =
        value(check.study.task == "seizure" ? "false_findings_per_hour" : "false_events_per_hour");
    if (!std::isnan(rate))
        parts.append(Tr::tr("%L1 false findings an hour, in %2")
                         .arg(rate, 0, 'f', 1)
                         .arg(formatDuration(std::round(3600 * value("hours")))));
    if (parts.isEmpty()) {
        const Confusion& confusion = evaluation.confusion;
        parts.append(Tr::tr("%L1 of %L2 recordings right")
                         .arg(std::lround(confusion.accuracy() * confusion.total()))
                         .arg(confusion.total()));
    }
    if (const auto count = check.study.dataset.skipped.size(); count > 0)
        parts.append(Tr::tr("%L1 left out").arg(count));
    return parts.join(" · ");
}

std::vector<Figure> mainCheckFigures(const ModelCheck& check) {
    static const QStringList derived{"error", "npv", "f1", "macro_f1", "macro_precision", "macro_recall"};
    std::vector<Figure> figures;
    std::ranges::copy_if(check.evaluation.figures, std::back_inserter(figures), [](const Figure& figure) {
        return std::isfinite(figure.value) && !derived.contains(figure.key);
    });
    return figures;
}

QString mistakeName(CheckMistake::Kind kind) {
    return kind == CheckMistake::Kind::False ? Tr::tr("False") : Tr::tr("Missed");
}

QJsonObject checkToJson(const ModelCheck& check) {
    QJsonObject json = evaluationToJson(check.study, check.evaluation);
    json["model"] = QJsonObject{{"title", check.card.title},
                                {"version", check.modelVersion},
                                {"training_data", check.card.trainingData}};
    QJsonArray recordings;
    for (const CheckedRecording& one : check.recordings)
        recordings.append(checkedRecordingToJson(one, check.study.dataset.items[one.item]));
    json["recordings"] = recordings;
    if (check.study.task == "seizure")
        json["details"] = seizureMistakesToJson(check);
    return json;
}

} // namespace nasion
