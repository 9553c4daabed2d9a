#include "core/analysis/coma/suppression.h"

#include "core/base/order_statistics.h"
#include "core/base/tr.h"

namespace nasion {
namespace {

constexpr float suppressionMicrovolts = 10;
constexpr float lowVoltageMicrovolts = 20;

/// Artefact that adds voltage is not heeded: it cannot feign suppression, and a burst can look like it.
std::vector<int> pairsWithSignal(const Chunk& chunk, int second) {
    std::vector<int> pairs;
    for (int pair = 0; pair < bananaPairCount; ++pair) {
        const Derivation& derivation = chunk.standard().bipolar[pair];
        // A fault seldom starts on the second, so the seconds beside it may hold its ends.
        if (!derivation.missing() &&
            !(chunk.quality().of(derivation, {second - 1.0, 3}) & faults::unmeasurable))
            pairs.push_back(pair);
    }
    return pairs;
}

Track measureBackgroundVoltage(const Chunk& chunk) {
    constexpr int quarter = standardRateHz / 4;
    const SignalBlock& block = chunk.bipolar();
    std::vector<float> heights;
    // The voltage of the half second that starts at a quarter. A few noisy pairs must not hide a suppression.
    const auto voltageFrom = [&](int index, const std::vector<int>& pairs) {
        heights.clear();
        for (const int pair : pairs)
            heights.push_back(peakToPeak(block.channel(pair).subspan(
                Chunk::marginSeconds * standardRateHz + index * quarter, 2 * quarter)));
        return valueOfRank(heights, (4 * int(heights.size()) - 1) / 5);
    };

    Track track{.name = backgroundVoltageTrackName, .stepSeconds = 0.25, .firstRow = 4 * chunk.firstSecond()};
    for (int second = 0; second < chunk.secondCount(); ++second) {
        const std::vector<int> pairs = pairsWithSignal(chunk, chunk.firstSecond() + second);
        if (std::ssize(pairs) < fewestSuppressionPairs) {
            track.values.insert(track.values.end(), 4, NAN);
            continue;
        }
        float before = voltageFrom(4 * second - 1, pairs);
        for (int index = 4 * second; index < 4 * (second + 1); ++index) {
            const float after = voltageFrom(index, pairs);
            track.values.push_back(std::min(before, after));
            before = after;
        }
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
