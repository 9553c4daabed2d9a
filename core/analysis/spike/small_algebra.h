#pragma once

#include "core/base/matrix.h"

namespace nasion {

Matrix inversePositiveDefinite(Matrix matrix);

/// Faster than Eigen's product for so few rows.
Matrix productOf(const Matrix& first, const Matrix& second);

/// The upper of the two middle values; 0 when there is none.
float middleValue(std::vector<float> values);
float middleValueInPlace(std::span<float> values);

} // namespace nasion
