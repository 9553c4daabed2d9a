#include "core/analysis/trends/amplitude_trend.h"

#include "core/analysis/trends/trend_rows.h"
#include "core/analysis/trends/trend_tracks.h"
#include "core/base/order_statistics.h"
#include "core/signal/iir_filter.h"

namespace nasion {
namespace {

/// The margins are percentiles of at least this long a window.
constexpr int marginWindowSeconds = 15;

/// The first that the recording has, or else the last.
int firstPresentPair(const std::vector<Derivation>& bipolar, const QStringList& preferredPairs) {
    auto pair = bipolar.end();
    for (const QString& wanted : preferredPairs) {
        if (pair == bipolar.end() || pair->missing())
            pair = std::ranges::find(bipolar, wanted, &Derivation::name);
    }
    return int(pair - bipolar.begin());
}

Track amplitudeTrendOf(const Chunk& chunk, const QString& name, const SignalBlock& block, int side,
                       int pair) {
    constexpr int halfSecond = standardRateHz / 2;
    const int firstSecond = chunk.firstSecond() - Chunk::marginSeconds;
    std::vector<float> heights;
    for (int first = 0; first + halfSecond <= block.sampleCount; first += halfSecond)
        heights.push_back(hasSignal(chunk, pair, firstSecond + first / standardRateHz)
                              ? peakToPeak(block.channel(side).subspan(first, halfSecond))
                              : NAN);

    std::vector<float> window;
    const auto fill = [&](int first, int end, std::span<float> row) {
        const int reach = std::max(0, marginWindowSeconds - (end - first));
        const auto heightsFrom = [&](int second) { return heights.begin() + 2 * (second - firstSecond); };
        const auto isKnown = [](float height) { return !std::isnan(height); };
        if (std::none_of(heightsFrom(first), heightsFrom(end), isKnown))
            return;
        window.clear();
        std::copy_if(heightsFrom(first) - reach, heightsFrom(end) + reach, std::back_inserter(window),
                     isKnown);
        const auto count = int(window.size());
        row[0] = valueOfRank(window, count / 10);
        row[1] = valueOfRank(window, count - 1 - count / 10);
    };
    return trackOfChunk(chunk, name, pictureStepSeconds(chunk.recording()), 2, fill);
}

} // namespace

std::vector<Track> amplitudeTrends(const Chunk& chunk) {
    const std::vector<Derivation>& bipolar = chunk.standard().bipolar;
    const int left = firstPresentPair(bipolar, {"C3-P3", "F3-C3", "T7-P7", "P3-O1", "F7-T7"});
    const int right = firstPresentPair(bipolar, {"C4-P4", "F4-C4", "T8-P8", "P4-O2", "F8-T8"});
    SignalBlock block(2, chunk.bipolar().sampleCount, standardRateHz, chunk.bipolar().onsetSeconds);
    std::ranges::copy(chunk.bipolar().channel(left), block.channel(0).begin());
    std::ranges::copy(chunk.bipolar().channel(right), block.channel(1).begin());
    filterZeroPhase(block, butterworthBandPass(4, 2, 15, standardRateHz));
    return {amplitudeTrendOf(chunk, trends::aeegLeft, block, 0, left),
            amplitudeTrendOf(chunk, trends::aeegRight, block, 1, right)};
}

} // namespace nasion
