#include "core/learn/examples.h"

#include <numeric>

namespace nasion {

std::vector<double> Examples::classWeights() const {
    std::vector<double> sums(classCount);
    for (int row = 0; row < count(); ++row)
        sums[labels[row]] += weight(row);
    return sums;
}

Examples Examples::subset(std::span<const int> rows) const {
    return {pickRows(features, rows), pickValues(labels, rows), classCount,
            groups.empty() ? groups : pickValues(groups, rows),
            weights.empty() ? weights : pickValues(weights, rows)};
}

Matrix pickRows(const MatrixView& matrix, std::span<const int> rows) {
    Matrix picked(std::ssize(rows), matrix.cols());
    for (int row = 0; row < picked.rows(); ++row)
        picked.row(row) = matrix.row(rows[row]);
    return picked;
}

Matrix pickColumns(const MatrixView& matrix, std::span<const int> columns) {
    Matrix picked(matrix.rows(), std::ssize(columns));
    for (int row = 0; row < picked.rows(); ++row) {
        for (int column = 0; column < picked.cols(); ++column)
            picked(row, column) = matrix(row, columns[column]);
    }
    return picked;
}

std::vector<int> indicesBelow(int count) {
    std::vector<int> indices(count);
    std::iota(indices.begin(), indices.end(), 0);
    return indices;
}

} // namespace nasion
