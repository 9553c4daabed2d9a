#pragma once

#include "core/learn/rows.h"

#include <span>
#include <vector>

namespace nasion {

/// What a classifier learns from: a row of features and a class for each example.
struct Examples {
    /// A value that is not finite counts as missing.
    Matrix features;
    /// From 0 to classCount - 1. With two classes, 1 is the positive one.
    std::vector<int> labels;
    int classCount = 2;
    /// The person behind each example, which tuning and selection never split. Empty: all differ.
    std::vector<int> groups = {};
    /// Empty: all weigh 1.
    std::vector<float> weights = {};

    int count() const { return int(labels.size()); }
    int featureCount() const { return int(features.cols()); }
    float weight(int row) const { return weights.empty() ? 1.0F : weights[row]; }
    /// The summed weight of each class.
    std::vector<double> classWeights() const;
    Examples subset(std::span<const int> rows) const;
};

} // namespace nasion
