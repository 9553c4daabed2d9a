#include "core/study/seizure/event_figures.h"

#include "core/base/tr.h"
#include "core/study/seizure/event_scores.h"

#include <QJsonArray>

#include <map>

namespace nasion::seizure {
namespace {

/// One recording as one repeat tested it.
struct TestedRecording {
    std::vector<int> labels;
    std::vector<int> decisions;
    std::vector<float> scores;
    std::vector<TimeSpan> marked;
    std::vector<TimeSpan> detected;
};

using TestedRecordings = std::map<int, TestedRecording>;

void extendRuns(std::vector<TimeSpan>& runs, double second) {
    if (!runs.empty() && runs.back().endSeconds() == second)
        runs.back().durationSeconds += 1;
    else
        runs.push_back({second, 1});
}

std::vector<TestedRecordings> testsByRepeat(const Evaluation& evaluation) {
    std::vector<TestedRecordings> repeats;
    for (const FoldResult& result : evaluation.folds) {
        repeats.resize(std::max<std::size_t>(repeats.size(), result.fold.repeat + 1));
        for (int row = 0; row < std::ssize(result.fold.test); ++row) {
            const Case& second = evaluation.cases.list[result.fold.test[row]];
            TestedRecording& tested = repeats[result.fold.repeat][second.item];
            tested.labels.push_back(second.label);
            tested.decisions.push_back(result.scored.decisions[row]);
            tested.scores.push_back(result.scored.scores(row, 1));
            if (second.label == 1)
                extendRuns(tested.marked, second.seconds);
            if (tested.decisions.back() == 1)
                extendRuns(tested.detected, second.seconds);
        }
    }
    return repeats;
}

/// Of the data set with this name, or of all when it is empty.
std::vector<Figure> eventFigures(const TestedRecordings& tests, const Dataset& dataset, const QString& name) {
    TestedRecording all;
    EventScores strict;
    EventScores szcore;
    for (const auto& [item, tested] : tests) {
        if (!name.isEmpty() && dataset.items[item].dataset != name)
            continue;
        strict += scoreEventsStrictly(tested.marked, tested.detected);
        szcore += scoreEvents(tested.marked, tested.detected);
        std::ranges::copy(tested.labels, std::back_inserter(all.labels));
        std::ranges::copy(tested.decisions, std::back_inserter(all.decisions));
        std::ranges::copy(tested.scores, std::back_inserter(all.scores));
    }
    const double hours = double(all.labels.size()) / 3600;
    const Figure found{"seizures_found", Tr::tr("Share of seizures found"), strict.sensitivity()};
    const Figure flagged{"seizure_free_flagged", Tr::tr("Share of seizure-free seconds flagged"),
                         1 - Confusion(all.labels, all.decisions, 2).specificity()};
    const Figure falseEvents{"false_events", Tr::tr("False events (SzCORE)"), double(szcore.falseEvents)};
    if (!name.isEmpty())
        return {{"auc", Tr::tr("AUC by second"), areaUnderRoc(all.labels, all.scores)},
                found,
                flagged,
                falseEvents};
    return {{"seizures", Tr::tr("Seizures"), double(strict.seizures)},
            found,
            flagged,
            {"event_sensitivity", Tr::tr("Event sensitivity (SzCORE)"), szcore.sensitivity()},
            {"event_precision", Tr::tr("Event precision (SzCORE)"), szcore.precision()},
            {"event_f1", Tr::tr("Event F1 (SzCORE)"), szcore.f1()},
            falseEvents,
            {"false_events_per_hour", Tr::tr("False events per hour (SzCORE)"), szcore.falseEvents / hours},
            {"hours", Tr::tr("Hours of EEG"), hours}};
}

/// The events that overlap none of the others.
void listUnmatched(QJsonArray& list, const QString& path, std::span<const TimeSpan> events,
                   std::span<const TimeSpan> others) {
    constexpr int longestList = 1000;
    for (const TimeSpan& event : events) {
        if (list.size() < longestList && scoreEventsStrictly({&event, 1}, others).found == 0)
            list.append(QJsonObject{
                {"path", path}, {"onset_s", event.onsetSeconds}, {"duration_s", event.durationSeconds}});
    }
}

} // namespace

void addEventFigures(Evaluation& evaluation, const Dataset& dataset) {
    const std::vector<TestedRecordings> repeats = testsByRepeat(evaluation);
    QStringList names;
    for (const DatasetItem& item : dataset.items)
        names.append(item.dataset);
    names.removeDuplicates();
    names.removeAll(QString());
    for (const QString& name : QStringList{QString()} + (names.size() > 1 ? names : QStringList())) {
        std::vector<std::vector<Figure>> ofRepeats;
        ofRepeats.reserve(repeats.size());
        for (const TestedRecordings& tests : repeats)
            ofRepeats.push_back(eventFigures(tests, dataset, name));
        for (Figure figure : meanFigures(ofRepeats)) {
            if (!name.isEmpty())
                figure = {name + '.' + figure.key, Tr::tr("%1, in \"%2\"").arg(figure.title, name),
                          figure.value};
            if (name.isEmpty() || !std::isnan(figure.value))
                evaluation.figures.push_back(figure);
        }
    }

    QJsonArray missed;
    QJsonArray unmatched;
    for (const auto& [item, tested] : repeats.front()) {
        listUnmatched(missed, dataset.items[item].path, tested.marked, tested.detected);
        listUnmatched(unmatched, dataset.items[item].path, tested.detected, tested.marked);
    }
    evaluation.details["missed_seizures"] = missed;
    evaluation.details["findings_outside_seizures"] = unmatched;
}

} // namespace nasion::seizure
