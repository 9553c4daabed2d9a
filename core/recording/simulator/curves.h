#pragma once

#include <QtGlobal>

#include <cstdint>
#include <functional>
#include <span>

namespace nasion::simulator {

/// Writes a signal's values from sample `first` on. Each value depends on its sample's number alone.
using Signal = std::function<void(qint64 first, std::span<float> values)>;
/// A value for each time in seconds since a source's onset.
using Shape = std::function<double(double seconds)>;

/// From 0 at `from` to 1 at `to`, with no corner.
double smoothRise(double value, double from, double to);
/// 1 inside a stretch, rising and falling over `fadeSeconds` at its ends.
double fadedEnds(double seconds, double durationSeconds, double fadeSeconds);
/// 1 at the centre of a Gaussian.
double bell(double value, double centre, double deviation);
/// A smooth, repeatable wander between -1 and 1 that takes a new course at each whole `position`.
double wander(std::uint64_t seed, double position);

} // namespace nasion::simulator
