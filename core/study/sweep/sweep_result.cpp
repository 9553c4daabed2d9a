#include "core/study/sweep/sweep_result.h"

namespace nasion {
namespace {

/// Beyond this, the pairs are too many to read, and the corrected tests too weak to find anything.
constexpr int comparedRowLimit = 60;

/// One model's scores in the folds of every test share.
struct ModelScores {
    QStringList settings;
    std::vector<double> blocks;
};

/// Only the models that have every block can be compared.
std::vector<ModelScores> completeModels(const SweepResult& result, int modelAxes) {
    std::vector<ModelScores> models;
    for (const SweepRow& row : result.rows) {
        const QStringList settings = row.settings.first(modelAxes);
        if (models.empty() || models.back().settings != settings)
            models.push_back({settings, {}});
        std::ranges::copy(figureValues(row.folds, result.rankBy), std::back_inserter(models.back().blocks));
    }
    std::size_t blockCount = 0;
    for (const ModelScores& model : models)
        blockCount = std::max(blockCount, model.blocks.size());
    std::erase_if(models, [&](const ModelScores& model) { return model.blocks.size() < blockCount; });
    return models;
}

Comparison groupModels(const QString& axis, const std::vector<ModelScores>& models,
                       const std::function<QString(const QStringList&)>& levelOf) {
    Comparison comparison{axis, {}, {}};
    std::vector<std::vector<const ModelScores*>> members;
    for (const ModelScores& model : models) {
        const QString level = levelOf(model.settings);
        if (!settingApplies(level))
            continue;
        if (!comparison.levels.contains(level)) {
            comparison.levels.append(level);
            members.emplace_back();
        }
        members[comparison.levels.indexOf(level)].push_back(&model);
    }
    comparison.scores.resize(members.size());
    for (std::size_t block = 0; block < models.front().blocks.size(); ++block) {
        std::vector<double> means;
        for (const auto& level : members) {
            std::vector<double> values(level.size());
            std::ranges::transform(level, values.begin(),
                                   [&](const auto* model) { return model->blocks[block]; });
            means.push_back(finiteMean(values));
        }
        // A fold may lack the figure: one with a single class has no AUC.
        if (std::ranges::any_of(means, [](double mean) { return std::isnan(mean); }))
            continue;
        for (std::size_t level = 0; level < means.size(); ++level)
            comparison.scores[level].push_back(means[level]);
    }
    return comparison;
}

void runTests(Comparison& comparison) {
    comparison.friedman = friedmanTest(comparison.scores);
    std::vector<double> pValues;
    for (int first = 0; first < comparison.levels.size(); ++first) {
        for (int second = first + 1; second < comparison.levels.size(); ++second) {
            pValues.push_back(wilcoxonSignedRank(comparison.scores[first], comparison.scores[second]).p);
            comparison.pairs.push_back(
                {first, second, pValues.back(), 1, nemenyiP(comparison.friedman, first, second)});
        }
    }
    const std::vector<double> adjusted = holmAdjusted(pValues);
    for (std::size_t index = 0; index < adjusted.size(); ++index)
        comparison.pairs[index].holmP = adjusted[index];
}

} // namespace

SweepRow combineOutcomes(QStringList settings, std::span<const SweepOutcome> folds) {
    SweepRow row{std::move(settings)};
    for (const SweepOutcome& outcome : folds) {
        if (!outcome.problem.isEmpty()) {
            row.problem = outcome.problem;
            return row;
        }
    }
    row.confusion = Confusion(folds.front().confusion.classCount);
    int curves = 0;
    for (const SweepOutcome& outcome : folds) {
        row.folds.push_back(outcome.figures);
        row.confusion += outcome.confusion;
        if (outcome.roc.empty())
            continue;
        row.roc.resize(outcome.roc.size());
        ++curves;
        for (std::size_t point = 0; point < row.roc.size(); ++point)
            row.roc[point] += (outcome.roc[point] - row.roc[point]) / float(curves);
    }
    row.figures = meanFigures(row.folds);
    return row;
}

std::vector<Comparison> compareRows(const SweepResult& result) {
    const int modelAxes = int(result.axes.size()) - (result.axes.endsWith(testShareAxis) ? 1 : 0);
    const std::vector<ModelScores> models = completeModels(result, modelAxes);
    if (models.empty())
        return {};
    std::vector<Comparison> comparisons;
    comparisons.reserve(modelAxes + 1);
    for (int axis = 0; axis < modelAxes; ++axis)
        comparisons.push_back(groupModels(result.axes[axis], models,
                                          [&](const QStringList& settings) { return settings[axis]; }));
    std::erase_if(comparisons, [](const Comparison& comparison) { return comparison.levels.size() < 2; });
    if (comparisons.size() > 1 && std::ssize(models) <= comparedRowLimit)
        comparisons.push_back(
            groupModels(allRowsAxis, models, [](const QStringList& settings) { return settings.join(' '); }));
    std::erase_if(comparisons,
                  [](const Comparison& comparison) { return comparison.scores.front().size() < 2; });
    std::ranges::for_each(comparisons, runTests);
    return comparisons;
}

} // namespace nasion
