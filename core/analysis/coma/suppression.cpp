#include "core/analysis/coma/suppression.h"

#include "core/base/order_statistics.h"
#include "core/base/tr.h"

namespace nasion {
namespace {

constexpr float suppressionMicrovolts = 10;
constexpr float lowVoltageMicrovolts = 20;

/// Judged before the filters, whose slow decay after a disconnection would look like suppression.
bool isDisconnected(const SignalBlock& recorded, const TimeSpan& span) {
    const int first = recorded.sampleAt(span.onsetSeconds);
    for (int row = 0; row < recorded.channelCount; ++row) {
        const auto samples =
            recorded.channel(row).subspan(first, recorded.sampleAt(span.endSeconds()) - first);
        if (std::ranges::adjacent_find(samples, std::not_equal_to()) != samples.end())
            return false;
    }
    return true;
}

Track measureBackgroundVoltage(const Chunk& chunk) {
    constexpr int quarter = standardRateHz / 4;
    // A living scalp and its amplifier always give more than this.
    constexpr float deadMicrovolts = 0.1F;
    const SignalBlock& block = chunk.bipolar();
    std::vector<float> heights;
    // The voltage of the half second that starts at a quarter. A few noisy pairs must not hide a suppression.
    const auto voltageFrom = [&](int index) {
        heights.clear();
        for (int pair = 0; pair < block.channelCount; ++pair) {
            if (chunk.standard().bipolar[pair].missing())
                continue;
            const auto window = block.channel(pair).subspan(
                Chunk::marginSeconds * standardRateHz + index * quarter, 2 * quarter);
            if (const float height = peakToPeak(window); height >= deadMicrovolts)
                heights.push_back(height);
        }
        if (heights.empty() || isDisconnected(chunk.recorded(), {chunk.firstSecond() + index / 4.0, 0.5}))
            return NAN;
        return valueOfRank(heights, (4 * int(heights.size()) - 1) / 5);
    };

    Track track{.name = "background_voltage", .stepSeconds = 0.25, .firstRow = 4 * chunk.firstSecond()};
    float before = voltageFrom(-1);
    for (int index = 0; index < 4 * chunk.secondCount(); ++index) {
        const float after = voltageFrom(index);
        const bool dead = std::isnan(before) || std::isnan(after);
        track.values.push_back(dead ? NAN : std::min(before, after));
        before = after;
    }
    return track;
}

struct BackgroundVoltageStage {
    explicit BackgroundVoltageStage(const Chunk& chunk) : track(measureBackgroundVoltage(chunk)) {}
    Track track;
};

} // namespace

Track backgroundVoltageTrack(const Chunk& chunk) {
    return chunk.stage<BackgroundVoltageStage>().track;
}

Track suppressionOf(Track voltage) {
    voltage.name = "suppression";
    for (float& value : voltage.values)
        value = std::isnan(value) ? NAN : float(value < suppressionMicrovolts);
    return voltage;
}

Track suppressionTrack(const Chunk& chunk) {
    return suppressionOf(backgroundVoltageTrack(chunk));
}

bool lacksBursts(std::span<const float> voltages) {
    const auto countFrom = [&](float microvolts) {
        return std::ranges::count_if(voltages, [=](float voltage) { return voltage >= microvolts; });
    };
    return 4 * countFrom(lowVoltageMicrovolts) < countFrom(suppressionMicrovolts);
}

double suppressionRatio(std::span<const float> suppressed) {
    const auto known = std::ranges::count_if(suppressed, [](float value) { return !std::isnan(value); });
    return known == 0 ? NAN : double(std::ranges::count(suppressed, 1.0F)) / double(known);
}

Continuity continuityOf(double ratio, bool withoutBursts) {
    if (withoutBursts && ratio >= 0.01 && ratio <= 0.99)
        return {"low_voltage", Tr::tr("Low voltage, partly suppressed")};
    if (ratio < 0.01)
        return {"continuous", Tr::tr("Continuous")};
    if (ratio < 0.1)
        return {"nearly_continuous", Tr::tr("Nearly continuous")};
    if (ratio < 0.5)
        return {"discontinuous", Tr::tr("Discontinuous")};
    if (ratio <= 0.99)
        return {"burst_suppression", Tr::tr("Burst-suppression")};
    return {"suppressed", Tr::tr("Suppressed")};
}

} // namespace nasion
