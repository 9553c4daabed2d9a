#include "core/study/evaluation.h"

#include "core/base/error.h"
#include "core/base/random.h"
#include "core/base/tr.h"
#include "core/study/parallel_steps.h"

#include <QElapsedTimer>

namespace nasion {
namespace {

/// Every test of a case in any fold.
struct PooledTests {
    std::vector<int> labels;
    std::vector<int> decisions;
    std::vector<int> people;
    std::vector<int> repeats;
    Matrix scores;

    /// The mean over the repeats. `tests` must rise.
    std::vector<Figure> figures(std::span<const int> tests) const {
        std::vector<std::vector<Figure>> ofRepeats;
        for (auto first = tests.begin(); first != tests.end();) {
            const auto end =
                std::find_if(first, tests.end(), [&](int test) { return repeats[test] != repeats[*first]; });
            const std::span<const int> rows(first, end);
            ofRepeats.push_back(standardFigures(pickValues(labels, rows), pickRows(scores, rows),
                                                pickValues(decisions, rows)));
            first = end;
        }
        return meanFigures(ofRepeats);
    }
};

/// Ordered by repeat, then by falling score, which spares the bootstrap its sorting.
PooledTests poolTests(const Evaluation& evaluation, const std::vector<int>& people) {
    std::vector<std::pair<const FoldResult*, int>> order;
    for (const FoldResult& result : evaluation.folds) {
        for (int row = 0; row < std::ssize(result.fold.test); ++row)
            order.emplace_back(&result, row);
    }
    std::ranges::stable_sort(order, {}, [](const auto& test) {
        const float score = test.first->scored.scores(test.second, 1);
        return std::pair(test.first->fold.repeat, std::isnan(score) ? INFINITY : -score);
    });
    PooledTests pooled;
    pooled.scores.resize(std::ssize(order), evaluation.cases.classes.size());
    for (const auto& [result, row] : order) {
        const int index = result->fold.test[row];
        pooled.scores.row(std::ssize(pooled.labels)) = result->scored.scores.row(row);
        pooled.labels.push_back(evaluation.cases.list[index].label);
        pooled.decisions.push_back(result->scored.decisions[row]);
        pooled.people.push_back(people[index]);
        pooled.repeats.push_back(result->fold.repeat);
    }
    return pooled;
}

void summarise(Evaluation& evaluation, const Study& study, const Progress& progress) {
    const PooledTests pooled = poolTests(evaluation, evaluation.cases.people(study.dataset));
    const int testCount = int(pooled.labels.size());
    const int classCount = int(pooled.scores.cols());
    evaluation.confusion = Confusion(pooled.labels, pooled.decisions, classCount);
    for (int label = classCount == 2 ? 1 : 0; label < classCount; ++label) {
        const Eigen::VectorXf column = pooled.scores.col(label);
        evaluation.rocCurves.push_back(rocCurve(pooled.labels, {column.data(), pooled.labels.size()}, label));
    }

    evaluation.figures = pooled.figures(indicesBelow(testCount));
    const auto measure = [&](std::span<const int> tests) {
        progress.throwIfCancelled();
        std::vector<double> values;
        for (const Figure& figure : pooled.figures(tests))
            values.push_back(figure.value);
        return values;
    };
    const int draws = std::clamp(5'000'000 / testCount, 200, 1000);
    const std::vector<Interval> intervals = bootstrapIntervals(pooled.people, measure, draws, study.seed);
    for (std::size_t index = 0; index < intervals.size(); ++index) {
        // One person, or a few with no mistake, gives the same in every draw, which would look like
        // certainty.
        if (intervals[index].low < intervals[index].high)
            evaluation.figures[index].interval = intervals[index];
    }
    for (const Figure& figure : meanFigures(evaluation.foldFigures())) {
        if (std::ranges::find(evaluation.figures, figure.key, &Figure::key) == evaluation.figures.end())
            evaluation.figures.push_back(figure);
    }
}

} // namespace

std::vector<std::vector<Figure>> Evaluation::foldFigures() const {
    std::vector<std::vector<Figure>> lists(folds.size());
    std::ranges::transform(folds, lists.begin(), &FoldResult::figures);
    return lists;
}

FoldResult scoreFold(const Cases& cases, Fold fold, const Scorer& score) {
    QElapsedTimer timer;
    timer.start();
    Scored scored = score(fold.test);
    const double seconds = double(timer.nsecsElapsed()) / 1e9;
    if (scored.decisions.empty() && scored.scores.cols() > 0)
        scored.decisions = bestClasses(scored.scores);
    if (scored.scores.rows() != std::ssize(fold.test) || scored.scores.cols() != cases.classes.size() ||
        scored.decisions.size() != fold.test.size())
        throw Error(Tr::tr("the model's scores do not match the cases"));
    std::vector<Figure> figures =
        standardFigures(pickValues(cases.labels(), fold.test), scored.scores, scored.decisions);
    figures.insert(figures.end(), scored.figures.begin(), scored.figures.end());
    figures.push_back({"test_time_s", figureTitle("test_time_s"), seconds});
    return {std::move(fold), std::move(scored), std::move(figures)};
}

Evaluation evaluateScores(const Study& study, const Cases& cases, Scored scored, const Progress& progress) {
    Evaluation evaluation{cases, {}, {}, {}, Confusion(int(cases.classes.size())), {}};
    if (cases.list.empty()) {
        for (const Figure& figure : standardFigures({}, scored.scores, {}))
            evaluation.figures.push_back({figure.key, figure.title, NAN});
        return evaluation;
    }
    Fold all;
    all.test = indicesBelow(cases.count());
    evaluation.folds.push_back({std::move(all), std::move(scored), {}});
    summarise(evaluation, study, progress);
    evaluation.folds.clear();
    return evaluation;
}

Evaluation crossValidate(const Study& study, const Cases& cases, const Fitter& fit,
                         const Progress& progress) {
    const FoldPlan plan = planFolds(study.dataset, cases, study.validation, study.seed);
    const int count = int(plan.folds.size());
    Evaluation evaluation{cases, plan.description, std::vector<FoldResult>(count), {}, Confusion(), {}};
    const auto describe = [&](int index) { return Tr::tr("Fold %1 of %2").arg(index + 1).arg(count); };
    parallelSteps(count, progress.part(0, 0.97), describe, [&](int index, const Progress& part) {
        const Fold& fold = plan.folds[index];
        evaluation.folds[index] =
            scoreFold(cases, fold, fit({fold.train, Random(study.seed, index).next(), part}));
    });
    progress.report(0.97, Tr::tr("Measuring"));
    summarise(evaluation, study, progress);
    return evaluation;
}

} // namespace nasion
