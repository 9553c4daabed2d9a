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

} // namespace

void addSourceFigures(Evaluation& evaluation, const Study& study) {
    if (evaluation.cases.classes.size() != 2)
        return;
    const std::vector<int> people = evaluation.cases.people(study.dataset);
    std::map<QString, SourceTests> sources;
    for (const FoldResult& result : evaluation.folds) {
        for (int row = 0; row < std::ssize(result.fold.test); ++row) {
            const Case& tested = evaluation.cases.list[result.fold.test[row]];
            SourceTests& tests = sources[study.dataset.items[tested.item].dataset];
            tests.labels.push_back(tested.label);
            tests.people.push_back(people[result.fold.test[row]]);
            tests.repeats.push_back(result.fold.repeat);
            tests.scores.push_back(result.scored.scores(row, 1));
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
