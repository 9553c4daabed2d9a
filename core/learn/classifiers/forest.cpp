#include "core/base/parallel.h"
#include "core/base/random.h"
#include "core/base/tr.h"
#include "core/learn/classifiers/booster.h"

#include <atomic>

namespace nasion {
namespace {

/// Trees that share one learner, and so one sorting of the features. Batches run side by side.
constexpr int forestBatchSize = 64;

/// A regression tree on a class's 0/1 indicator splits where the Gini impurity falls most, and its leaves
/// hold that class's share.
void growOnBootstrap(Booster& booster, const Examples& examples, std::span<const int> classes,
                     Random random) {
    std::vector<float> hessians(examples.count());
    for (int draw = 0; draw < examples.count(); ++draw) {
        const int row = random.below(examples.count());
        hessians[row] += examples.weight(row);
    }
    std::ranges::replace(hessians, 0.0F, -1.0F);
    std::vector<float> gradients(examples.count());
    for (const int label : classes) {
        for (int row = 0; row < examples.count(); ++row)
            gradients[row] = examples.labels[row] == label ? -hessians[row] : 0;
        booster.grow(gradients, hessians);
    }
}

ClassifierPointer fitForest(const ClassifierSpec& spec, const Examples& examples, std::uint64_t seed,
                            const Progress& progress) {
    const double features = examples.featureCount();
    const double givenShare = spec.number("feature_share");
    const double share = givenShare > 0 ? givenShare : (std::floor(std::sqrt(features)) + 0.5) / features;
    const QJsonObject parameters{
        {"tree_method", "exact"},
        {"eta", 1},
        {"lambda", 0},
        {"max_depth", spec.integer("depth") > 0 ? spec.integer("depth") : 64},
        {"min_child_weight", spec.integer("min_leaf") > 1 ? spec.number("min_leaf") : 1e-4},
        {"colsample_bynode", std::min(1.0, share)}};
    const int treeCount = spec.integer("trees");
    const std::vector<int> classes = classesWithTrees(examples.classCount);
    std::vector<TreeEnsemble> batches((treeCount + forestBatchSize - 1) / forestBatchSize);
    std::atomic<int> grown = 0;
    parallelFor(int(batches.size()), [&](int batch) {
        const int first = batch * forestBatchSize;
        Booster booster(examples, parameters, Random(~seed, batch).next());
        for (int tree = first; tree < std::min(treeCount, first + forestBatchSize); ++tree) {
            progress.report(double(grown++) / treeCount);
            growOnBootstrap(booster, examples, classes, Random(seed, tree));
        }
        batches[batch] = booster.trees(classes);
    });
    auto forest = std::make_shared<TreeEnsemble>();
    forest->classCount = examples.classCount;
    for (const TreeEnsemble& batch : batches)
        forest->append(batch);
    return forest;
}

} // namespace

ClassifierKind forestKind() {
    using Parameter = ClassifierParameter;
    return {"forest",
            Tr::tr("Random forest"),
            {Parameter::whole("trees", 100, 1, 10000),
             Parameter::whole("depth", 0, 0, 64),
             Parameter::whole("min_leaf", 1, 1, 100000),
             {"feature_share", 0, 0, 1}},
            fitForest,
            TreeEnsemble::load,
            {{"trees", {64, 256, 1024}, 1, 500, true}},
            true};
}

} // namespace nasion
