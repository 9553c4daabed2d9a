#pragma once

#include "core/base/random.h"

#include <cmath>

namespace nasion {

/// From `low` to `high`, with a uniform logarithm.
inline double drawLogarithmic(Random& random, double low, double high) {
    return low * std::pow(high / low, random.uniform());
}

inline double eitherSign(Random& random) {
    return random.chance(0.5) ? -1 : 1;
}

} // namespace nasion
