#pragma once

#include "core/base/matrix.h"

#include <algorithm>
#include <cmath>

namespace nasion {

/// Turns log odds into shares that sum to 1.
inline void applySoftmax(std::span<float> values) {
    const float highest = std::ranges::max(values);
    float sum = 0;
    for (float& value : values) {
        value = std::exp(value - highest);
        sum += value;
    }
    for (float& value : values)
        value /= sum;
}

inline void softmaxRows(Matrix& values) {
    for (int row = 0; row < values.rows(); ++row)
        applySoftmax(rowSpan(values, row));
}

} // namespace nasion
