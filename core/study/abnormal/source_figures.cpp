#include "core/study/abnormal/source_figures.h"

#include "core/base/tr.h"
#include "core/learn/statistics.h"

#include <map>

namespace nasion {
namespace {

/// Every test of one data set's cases, in the order of the repeats.
struct SourceTests {
    std::vector<int> labels;
    std::vector<int> people;
    std::vector<int> repeats;
    std::vector<float> scores;

    void add(const FoldResult& result, int row, const Cases& cases, std::span<const int> personOfCase) {
        labels.push_back(cases.list[result.fold.test[row]].label);
        people.push_back(personOfCase[result.fold.test[row]]);
        repeats.push_back(result.fold.repeat);
        scores.push_back(result.scored.scores(row, 1));
    }

    /// AUC, sensitivity, specificity, and the shares of normal recordings and people that are called
    /// abnormal. A person is, when the mean score of their recordings is over a half.
    std::vector<double> measure(std::span<const int> tests) const {
        std::map<int, std::vector<int>> byRepeat;
        std::map<std::pair<int, int>, double> leanings;
        Confusion confusion(2);
        for (const int test : tests) {
            byRepeat[repeats[test]].push_back(test);
            leanings[{repeats[test], people[test]}] += scores[test] - 0.5;
            ++confusion.at(labels[test], scores[test] > 0.5);
        }
        std::vector<double> areas;
        areas.reserve(byRepeat.size());
        for (const auto& [repeat, own] : byRepeat)
            areas.push_back(areaUnderRoc(pickValues(labels, own), pickValues(scores, own)));
        const auto called =
            std::ranges::count_if(leanings, [](const auto& person) { return person.second > 0; });
        return {finiteMean(areas), confusion.sensitivity(), confusion.specificity(),
                1 - confusion.specificity(), double(called) / double(leanings.size())};
    }
};

std::vector<Figure> figuresOfSource(const QString& name, const SourceTests& tests, std::uint64_t seed) {
    const std::vector<double> values = tests.measure(indicesBelow(int(tests.labels.size())));
    const std::vector<Interval> intervals = bootstrapIntervals(
        tests.people, [&](std::span<const int> drawn) { return tests.measure(drawn); }, 1000, seed);
    const auto figure = [&](int index, const QString& key, const QString& title) {
        return Figure{key + '_' + name, Tr::tr("%1: %2").arg(name, title), values[index], intervals[index]};
    };
    if (std::ranges::count(tests.labels, 1) > 0)
        return {figure(0, "auc", figureTitle("auc")), figure(1, "sensitivity", figureTitle("sensitivity")),
                figure(2, "specificity", figureTitle("specificity"))};
    // The bootstrap draws a person several times, which a count of people cannot tell: so no interval.
    Figure people = figure(4, "people_called_abnormal", Tr::tr("people called abnormal"));
    people.interval.reset();
    return {people, figure(3, "recordings_called_abnormal", Tr::tr("recordings called abnormal"))};
}

/// `key` ends the figures' keys. A class of one person has no figure: it would say next to nothing.
std::vector<Figure> unseenFigures(const QString& key, const QString& name, const SourceTests& tests,
                                  std::uint64_t seed) {
    const std::vector<double> values = tests.measure(indicesBelow(int(tests.labels.size())));
    const std::vector<Interval> intervals = bootstrapIntervals(
        tests.people, [&](std::span<const int> drawn) { return tests.measure(drawn); }, 1000, seed);
    const std::vector<int> people = groupsInEachClass(tests.labels, tests.people, 2);
    std::vector<Figure> figures;
    const auto add = [&](bool known, int index, const QString& kind, const QString& title) {
        const bool varies = intervals[index].low < intervals[index].high;
        if (known)
            figures.push_back({"unseen_" + kind + key, Tr::tr("%1: %2").arg(name, title), values[index],
                               varies ? std::optional(intervals[index]) : std::nullopt});
    };
    add(people[0] > 1 && people[1] > 1, 0, "auc", figureTitle("auc"));
    add(people[1] > 1, 1, "sensitivity", figureTitle("sensitivity"));
    add(people[0] > 1, 3, "normals_called_abnormal", Tr::tr("normals called abnormal"));
    return figures;
}

} // namespace

void addUnseenSourceFigures(Evaluation& evaluation, const Study& study, const QStringList& sources,
                            std::span<const FoldResult> folds) {
    const std::vector<int> people = evaluation.cases.people(study.dataset);
    SourceTests all;
    std::map<QString, SourceTests> bySource;
    for (const FoldResult& result : folds) {
        for (int row = 0; row < std::ssize(result.fold.test); ++row) {
            all.add(result, row, evaluation.cases, people);
            bySource[sources[result.fold.test[row]]].add(result, row, evaluation.cases, people);
        }
    }
    std::vector<Figure> figures;
    if (bySource.size() > 1)
        figures = unseenFigures({}, Tr::tr("Each source left out in turn"), all, study.seed);
    for (const auto& [name, tests] : bySource)
        std::ranges::copy(unseenFigures('_' + name, Tr::tr("%1 left out").arg(name), tests, study.seed),
                          std::back_inserter(figures));
    evaluation.figures.insert(evaluation.figures.begin(), figures.begin(), figures.end());
}

void addSourceFigures(Evaluation& evaluation, const Study& study) {
    if (evaluation.cases.classes.size() != 2)
        return;
    const std::vector<int> people = evaluation.cases.people(study.dataset);
    std::map<QString, SourceTests> sources;
    for (const FoldResult& result : evaluation.folds) {
        for (int row = 0; row < std::ssize(result.fold.test); ++row) {
            const Case& tested = evaluation.cases.list[result.fold.test[row]];
            sources[study.dataset.items[tested.item].dataset].add(result, row, evaluation.cases, people);
        }
    }
    if (sources.size() < 2)
        return;
    for (Figure& figure : evaluation.figures) {
        if (figure.interval)
            figure.title = Tr::tr("%1, all together").arg(figure.title);
    }
    for (const auto& [name, tests] : sources) {
        const std::vector<Figure> own = figuresOfSource(name, tests, study.seed);
        evaluation.figures.insert(evaluation.figures.begin(), own.begin(), own.end());
    }
}

} // namespace nasion
