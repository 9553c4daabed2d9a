#include "core/analysis/abnormal/background_measures.h"

#include "core/analysis/abnormal/epoch_context.h"
#include "core/analysis/chunk_spectra.h"
#include "core/base/order_statistics.h"
#include "core/signal/welch.h"

#include <bit>

namespace nasion {
namespace {

using MeasuresRow = std::array<float, sizeof(EpochMeasures) / sizeof(float)>;
constexpr auto measuresTrackName = "background_measures";

constexpr int fewestCleanWindows = 4;

/// The seconds whose spectrum's window holds no fault; none when they are too few.
std::vector<int> cleanSecondsOf(const Chunk& chunk, int pair, const TimeSpan& span) {
    std::vector<int> clean;
    for (auto second = int(std::lround(span.onsetSeconds)); second + 0.5 < span.endSeconds(); ++second) {
        if (hasCleanWindow(chunk, pair, second))
            clean.push_back(second);
    }
    if (std::ssize(clean) < fewestCleanWindows)
        clean.clear();
    return clean;
}

PairPowers pairPowersOf(const BipolarSpectra& spectra, int pair, const std::vector<int>& seconds) {
    const auto power = [&](double lowHz, double highHz) {
        return medianOver(seconds, [&](int second) {
            return float(bandPower(spectra.at(pair, second), BipolarSpectra::binWidthHz, lowHz, highHz));
        });
    };
    std::vector<float> slow;
    slow.reserve(seconds.size());
    for (const int second : seconds)
        slow.push_back(float(bandPower(spectra.at(pair, second), BipolarSpectra::binWidthHz, 1.5, 7.5)));
    return {power(1.5, 4), power(4, 7.5), power(7.5, 13), power(13, 20),
            quantileOfKnown(std::move(slow), 0.2)};
}

struct EpochMeasuresStage {
    explicit EpochMeasuresStage(const Chunk& chunk)
        : track{.name = measuresTrackName,
                .stepSeconds = epochSeconds,
                .width = std::tuple_size_v<MeasuresRow>,
                .firstRow = chunk.firstSecond() / epochSeconds} {
        const auto& spectra = chunk.stage<BipolarSpectra>();
        for (const EpochPlace& place : epochPlaces(chunk)) {
            const TimeSpan span = measuredSpan(chunk.segment(), place);
            EpochMeasures measures;
            for (int pair = 0; pair < bananaPairCount; ++pair)
                measures.pairs[pair] = pairPowersOf(spectra, pair, cleanSecondsOf(chunk, pair, span));
            const auto row = std::bit_cast<MeasuresRow>(measures);
            track.values.insert(track.values.end(), row.begin(), row.end());
        }
    }
    Track track;
};

} // namespace

Track epochMeasuresTrack(const Chunk& chunk) {
    return chunk.stage<EpochMeasuresStage>().track;
}

std::vector<EpochMeasures> epochMeasuresOf(const AnalysisResult& result) {
    const Track* track = result.track(measuresTrackName);
    std::vector<EpochMeasures> epochs(track == nullptr ? 0 : track->rowCount());
    for (int index = 0; index < std::ssize(epochs); ++index) {
        MeasuresRow row{};
        std::ranges::copy(track->row(index), row.begin());
        epochs[index] = std::bit_cast<EpochMeasures>(row);
    }
    return epochs;
}

float confidenceOfStrength(float strength) {
    return strength > 0 ? 1 / (1 + std::pow(strength, -4.0F)) : 0;
}

} // namespace nasion
