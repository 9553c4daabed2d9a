#include "core/analysis/spike/small_algebra.h"

#include "core/analysis/spike/small_algebra_kernels.h"

#include <algorithm>
#include <utility>

namespace nasion {

Matrix inversePositiveDefinite(Matrix matrix) {
    const auto size = int(matrix.rows());
    Eigen::Matrix<float, invertedStride, invertedStride, Eigen::RowMajor> padded;
    padded.topRows(size).setZero();
    padded.topLeftCorner(size, size) = matrix;
    invertInPlace(padded.data(), size);
    matrix = padded.topLeftCorner(size, size);
    return matrix;
}

Matrix productOf(const Matrix& first, const Matrix& second) {
    Matrix product(first.rows(), second.cols());
    mixRows({first.data(), second.data(), product.data(), int(first.rows()), int(second.rows()),
             int(second.cols())});
    return product;
}

} // namespace nasion
