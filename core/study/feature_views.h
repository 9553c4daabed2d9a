#pragma once

#include "core/learn/statistics.h"
#include "core/study/evaluation.h"

namespace nasion {

/// An evaluation's features, made ready to be plotted.
struct FeatureViews {
    /// A random sample, when there are more cases than a plot can show.
    std::vector<int> cases;
    /// A row for each of those: the first principal components, and t-SNE, of the standardised features.
    Matrix components;
    Matrix embedding;
    /// Mann-Whitney's, for each feature, on all cases.
    std::vector<TestResult> tests;
};

/// The evaluation must have features.
FeatureViews computeFeatureViews(const Evaluation& evaluation, const Progress& progress);

} // namespace nasion
