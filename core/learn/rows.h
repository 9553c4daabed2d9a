#pragma once

#include "core/base/matrix.h"
#include "core/base/random.h"

#include <span>
#include <vector>

namespace nasion {

Matrix pickRows(const MatrixView& matrix, std::span<const int> rows);
Matrix pickColumns(const MatrixView& matrix, std::span<const int> columns);

template <typename Value>
std::vector<Value> pickValues(const std::vector<Value>& values, std::span<const int> indices) {
    std::vector<Value> picked;
    picked.reserve(indices.size());
    for (const int index : indices)
        picked.push_back(values[index]);
    return picked;
}

/// 0, 1, … count - 1.
std::vector<int> indicesBelow(int count);

/// At most `count` rows, drawn at random and kept in their order.
Matrix sampleRows(const MatrixView& rows, int count, Random& random);
/// The rows of all parts, which have the same number of columns or no rows.
Matrix stackRows(std::span<const Matrix> parts);

} // namespace nasion
