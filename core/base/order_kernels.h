#pragma once

#include <span>

namespace nasion {

struct ValueRange {
    float least = 0;
    float greatest = 0;
};

/// Of at least one value, none of which is NaN.
ValueRange valueRange(std::span<const float> values);
ValueRange valueRangePlain(std::span<const float> values);

/// The value that sorting would put at `rank`, counted from 0. None may be NaN.
float valueOfRank(std::span<const float> values, int rank);
float valueOfRankPlain(std::span<const float> values, int rank);

} // namespace nasion
