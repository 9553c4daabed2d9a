#pragma once

#include "core/recording/channel.h"

#include <cmath>
#include <span>

namespace nasion {

/// The extent of a channel's samples, in the source file's physical values.
struct SampleRange {
    double lowest = INFINITY;
    double highest = -INFINITY;
    bool wholeNumbers = true;

    /// Skips what is not finite.
    void include(std::span<const float> values);
};

/// How one channel is written. The limits are exact in the header's eight characters.
struct SignalScale {
    QString unit;
    /// From the source file's physical values to `unit`.
    double factor = 1;
    double physicalMinimum = 0, physicalMaximum = 0;
    int digitalMinimum = 0, digitalMaximum = 0;
    /// The source has finer steps than fit the sample's bits.
    bool losesPrecision = false;

    double step() const { return (physicalMaximum - physicalMinimum) / (digitalMaximum - digitalMinimum); }
    /// False when a value lies outside the limits. NaN becomes the value nearest to zero.
    bool digitise(std::span<const float> values, std::span<int> digits) const;
};

/// The channel's own scale, which keeps every sample exact, if it has one that `bits` can hold.
std::optional<SignalScale> statedScale(const Channel& channel, int bits);

/// A scale that holds `range`, on the channel's own steps where `bits` allow.
SignalScale fittedScale(const Channel& channel, const SampleRange& range, int bits);

} // namespace nasion
