#include "core/recording/simulator/curves.h"

#include "core/base/random.h"

#include <algorithm>
#include <cmath>

namespace nasion::simulator {

double smoothRise(double value, double from, double to) {
    const double share = std::clamp((value - from) / (to - from), 0.0, 1.0);
    return share * share * (3 - 2 * share);
}

double fadedEnds(double seconds, double durationSeconds, double fadeSeconds) {
    return smoothRise(std::min(seconds, durationSeconds - seconds), 0, fadeSeconds);
}

double bell(double value, double centre, double deviation) {
    const double distance = (value - centre) / deviation;
    return std::abs(distance) > 6 ? 0 : std::exp(-distance * distance / 2);
}

double wander(std::uint64_t seed, double position) {
    const double whole = std::floor(position);
    const auto knot = std::uint64_t(std::int64_t(whole));
    return std::lerp(Random(seed, knot).uniform(-1, 1), Random(seed, knot + 1).uniform(-1, 1),
                     smoothRise(position - whole, 0, 1));
}

} // namespace nasion::simulator
