#include "core/analysis/spike/small_algebra.h"

#include "core/analysis/spike/small_algebra_kernels.h"

#include <algorithm>
#include <utility>

namespace nasion {

Matrix inversePositiveDefinite(Matrix matrix) {
    // Gauss-Jordan in place. A positive definite matrix needs no pivoting, and these have 19 rows at most.
    for (int pivot = 0; pivot < matrix.rows(); ++pivot) {
        const float divisor = std::exchange(matrix(pivot, pivot), 1.0F);
        matrix.row(pivot) /= divisor;
        for (int row = 0; row < matrix.rows(); ++row) {
            if (row != pivot)
                matrix.row(row) -= std::exchange(matrix(row, pivot), 0.0F) * matrix.row(pivot);
        }
    }
    return matrix;
}

Matrix productOf(const Matrix& first, const Matrix& second) {
    Matrix product(first.rows(), second.cols());
    mixRows({first.data(), second.data(), product.data(), int(first.rows()), int(second.rows()),
             int(second.cols())});
    return product;
}

float middleValue(std::vector<float> values) {
    return middleValueInPlace(values);
}

float middleValueInPlace(std::span<float> values) {
    if (values.empty())
        return 0;
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

} // namespace nasion
