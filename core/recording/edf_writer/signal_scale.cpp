#include "core/recording/edf_writer/signal_scale.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <algorithm>

namespace nasion {
namespace {

/// The next number below (-1) or above (+1) that eight characters can hold.
double roundedForHeader(double value, int direction) {
    const int wholeDigits = std::abs(value) < 10 ? 1 : int(std::log10(std::abs(value))) + 1;
    const double perUnit = std::pow(10, std::max(0, 7 - wholeDigits - int(value < 0)));
    return direction * std::ceil(direction * value * perUnit - 1e-6) / perUnit;
}

bool fitsHeader(double value) {
    return value > -1e7 && value < 1e8 && roundedForHeader(value, -1) == roundedForHeader(value, 1) &&
           (value == 0 || std::abs(value) >= 1e-6);
}

/// The unit of the file's values, which is not the declared one after a repair.
QString trueUnit(const Channel& channel) {
    if (!channel.isVoltage())
        return channel.unit;
    for (const char* unit : {"nV", "mV", "V"}) {
        if (microvoltsPer(unit) == channel.unitFactor)
            return unit;
    }
    return microvoltUnit;
}

void centreDigitalRange(SignalScale& scale, double steps) {
    scale.digitalMinimum = -int(std::lround(steps) + 1) / 2;
    scale.digitalMaximum = scale.digitalMinimum + int(std::lround(steps));
}

} // namespace

void SampleRange::include(std::span<const float> values) {
    for (const float value : values) {
        if (!std::isfinite(value))
            continue;
        lowest = std::min<double>(lowest, value);
        highest = std::max<double>(highest, value);
        wholeNumbers = wholeNumbers && value == std::floor(value);
    }
}

bool SignalScale::digitise(std::span<const float> values, std::span<int> digits) const {
    const double gain = factor / step();
    const double offset = digitalMinimum - physicalMinimum / step();
    bool inside = true;
    for (std::size_t index = 0; index < values.size(); ++index) {
        const bool present = std::isfinite(values[index]);
        const double digit = std::floor((present ? values[index] * gain : 0) + offset + 0.5);
        inside = inside && (!present || (digit >= digitalMinimum && digit <= digitalMaximum));
        digits[index] = int(std::clamp<double>(digit, digitalMinimum, digitalMaximum));
    }
    return inside;
}

std::optional<SignalScale> statedScale(const Channel& channel, int bits) {
    if (channel.physicalStep <= 0 || !fitsHeader(channel.physicalMinimum) ||
        !fitsHeader(channel.physicalMaximum))
        return std::nullopt;
    const double steps = std::abs(channel.physicalMaximum - channel.physicalMinimum) / channel.physicalStep;
    if (steps < 0.5 || steps > (1 << bits) - 0.5)
        return std::nullopt;
    SignalScale scale{trueUnit(channel), 1, channel.physicalMinimum, channel.physicalMaximum};
    centreDigitalRange(scale, steps);
    return scale;
}

SignalScale fittedScale(const Channel& channel, const SampleRange& range, int bits) {
    const double lowest = range.lowest <= range.highest ? range.lowest : 0;
    const double highest = std::max(lowest, range.highest);
    if (auto stated = statedScale(channel, bits)) {
        std::array<int, 2> digits{};
        if (stated->digitise(std::array{float(lowest), float(highest)}, digits))
            return *stated;
    }

    const int half = 1 << (bits - 1);
    const bool counts = channel.physicalStep <= 0 && range.wholeNumbers && !channel.isVoltage();
    // Readers take a trigger channel's digits as they stand.
    if (counts && lowest >= -half && highest < half)
        return {channel.unit, 1, double(-half), double(half - 1), -half, half - 1};

    SignalScale scale{channel.unit, channel.unitFactor};
    const double step = counts ? 1 : channel.physicalStep * scale.factor;
    double from = lowest * scale.factor;
    double to = highest * scale.factor;
    if (step > 0) {
        const double origin = channel.physicalMinimum * scale.factor;
        from = origin + std::round((from - origin) / step) * step;
        to = std::max(from + step, origin + std::round((to - origin) / step) * step);
    }
    scale.physicalMinimum = roundedForHeader(from, -1);
    scale.physicalMaximum = roundedForHeader(to > from ? to : from + 1, 1);
    if (!fitsHeader(scale.physicalMinimum) || !fitsHeader(scale.physicalMaximum) ||
        scale.physicalMinimum == scale.physicalMaximum)
        throw Error(
            Tr::tr("the values of %1 are too large or too small for an EDF header").arg(channel.label));

    // Splitting each of the source's steps evenly absorbs the rounding of the limits.
    const double steps = step > 0 ? std::round((to - from) / step) : INFINITY;
    const double mostSteps = 2.0 * half - 1;
    scale.losesPrecision = step > 0 && steps > mostSteps;
    centreDigitalRange(scale, steps > mostSteps ? mostSteps : steps * std::floor(mostSteps / steps));
    return scale;
}

} // namespace nasion
