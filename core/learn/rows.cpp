#include "core/learn/rows.h"

#include <algorithm>
#include <numeric>

namespace nasion {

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

Matrix sampleRows(const MatrixView& rows, int count, Random& random) {
    if (rows.rows() <= count)
        return rows;
    std::vector<int> chosen = random.sample(int(rows.rows()), count);
    std::ranges::sort(chosen);
    return pickRows(rows, chosen);
}

Matrix stackRows(std::span<const Matrix> parts) {
    Eigen::Index rows = 0;
    Eigen::Index columns = 0;
    for (const Matrix& part : parts) {
        rows += part.rows();
        columns = std::max(columns, part.cols());
    }
    Matrix stacked(rows, columns);
    float* next = stacked.data();
    for (const Matrix& part : parts)
        next = std::copy_n(part.data(), part.size(), next);
    return stacked;
}

} // namespace nasion
