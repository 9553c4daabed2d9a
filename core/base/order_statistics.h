#pragma once

#include "core/base/order_kernels.h"

#include <vector>

namespace nasion {

inline float peakToPeak(std::span<const float> values) {
    const ValueRange range = valueRange(values);
    return range.greatest - range.least;
}

/// The upper of the two middle values; 0 when there is none.
inline float middleValue(std::span<const float> values) {
    return values.empty() ? 0 : valueOfRank(values, int(values.size() / 2));
}

/// The value at `share` of the way through the sorted numbers. NaN is left out, and given when none remain.
float quantileOfKnown(std::vector<float> values, double share = 0.5);

/// The median of `measure(index)`, where that is known.
template <typename Indices, typename Measure>
float medianOver(const Indices& indices, const Measure& measure) {
    std::vector<float> values;
    values.reserve(indices.size());
    for (const int index : indices)
        values.push_back(measure(index));
    return quantileOfKnown(std::move(values));
}

} // namespace nasion
