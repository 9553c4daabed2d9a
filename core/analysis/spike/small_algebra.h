#pragma once

#include "core/base/matrix.h"

namespace nasion {

/// Of at most `invertedStride` rows.
Matrix inversePositiveDefinite(Matrix matrix);

/// Faster than Eigen's product for so few rows.
Matrix productOf(const Matrix& first, const Matrix& second);

} // namespace nasion
