#pragma once

#include "core/learn/examples.h"

namespace nasion {

/// Examples as libsvm and liblinear take them: lists of (index from 1, value) that end at index -1.
template <typename Node>
struct SparseRows {
    std::vector<Node> nodes;
    std::vector<Node*> rows;
    std::vector<double> labels;
    /// Both libraries weigh classes, not examples, so each class gets its examples' mean weight.
    std::vector<int> classes;
    std::vector<double> classWeights;

    /// A nonzero `bias` is added to each row as one more feature.
    SparseRows(const MatrixView& features, const Examples& examples, double bias = 0)
        : labels(examples.labels.begin(), examples.labels.end()), classes(indicesBelow(examples.classCount)),
          classWeights(examples.classWeights()) {
        const int columns = int(features.cols());
        nodes.reserve(std::size_t(features.rows()) * (columns + 2));
        for (int row = 0; row < features.rows(); ++row) {
            rows.push_back(nodes.data() + nodes.size());
            for (int column = 0; column < columns; ++column)
                nodes.push_back({column + 1, features(row, column)});
            if (bias != 0)
                nodes.push_back({columns + 1, bias});
            nodes.push_back({-1, 0});
        }
        for (const int label : classes)
            classWeights[label] /= double(std::ranges::count(examples.labels, label));
    }
};

} // namespace nasion
