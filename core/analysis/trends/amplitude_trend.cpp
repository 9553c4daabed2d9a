#include "core/analysis/trends/amplitude_trend.h"

#include "core/analysis/trends/trend_rows.h"
#include "core/analysis/trends/trend_tracks.h"
#include "core/base/order_statistics.h"
#include "core/signal/iir_filter.h"

namespace nasion {
namespace {

/// The margins are percentiles of at least this long a window.
constexpr int marginWindowSeconds = 15;

Track amplitudeTrendOf(const Chunk& chunk, const QString& name, const QStringList& preferredPairs) {
    const std::vector<Derivation>& bipolar = chunk.standard().bipolar;
    auto pair = bipolar.end();
    for (const QString& wanted : preferredPairs) {
        if (pair == bipolar.end() || pair->missing())
            pair = std::ranges::find(bipolar, wanted, &Derivation::name);
    }
    SignalBlock block(1, chunk.bipolar().sampleCount, standardRateHz, chunk.bipolar().onsetSeconds);
    std::ranges::copy(chunk.bipolar().channel(int(pair - bipolar.begin())), block.values.begin());
    filterZeroPhase(block, butterworthBandPass(4, 2, 15, standardRateHz));

    constexpr int halfSecond = standardRateHz / 2;
    std::vector<float> heights;
    for (int first = 0; first + halfSecond <= block.sampleCount; first += halfSecond)
        heights.push_back(peakToPeak(block.channel(0).subspan(first, halfSecond)));

    const auto fill = [&](int first, int end, std::span<float> row) {
        if (pair->missing())
            return;
        const int reach = std::max(0, marginWindowSeconds - (end - first));
        const std::span window(heights.begin() + block.sampleAt(first) / halfSecond - reach,
                               heights.begin() + block.sampleAt(end) / halfSecond + reach);
        const auto count = int(window.size());
        row[0] = valueOfRank(window, count / 10);
        row[1] = valueOfRank(window, count - 1 - count / 10);
    };
    return trackOfChunk(chunk, name, pictureStepSeconds(chunk.recording()), 2, fill);
}

} // namespace

std::vector<Track> amplitudeTrends(const Chunk& chunk) {
    return {amplitudeTrendOf(chunk, trends::aeegLeft, {"C3-P3", "F3-C3", "T7-P7", "P3-O1", "F7-T7"}),
            amplitudeTrendOf(chunk, trends::aeegRight, {"C4-P4", "F4-C4", "T8-P8", "P4-O2", "F8-T8"})};
}

} // namespace nasion
