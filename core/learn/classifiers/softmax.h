#pragma once

#include "core/base/matrix.h"

#include <algorithm>
#include <cmath>

namespace nasion {

/// Turns each row of log odds into shares that sum to 1.
inline void softmaxRows(Matrix& values) {
    for (int row = 0; row < values.rows(); ++row) {
        const auto entries = rowSpan(values, row);
        const float highest = std::ranges::max(entries);
        float sum = 0;
        for (float& entry : entries) {
            entry = std::exp(entry - highest);
            sum += entry;
        }
        for (float& entry : entries)
            entry /= sum;
    }
}

inline float logistic(double logOdds) {
    return float(1 / (1 + std::exp(-logOdds)));
}

} // namespace nasion
