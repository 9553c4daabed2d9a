#include "core/analysis/trends/signal_quality.h"

#include "core/analysis/trends/trend_rows.h"
#include "core/analysis/trends/trend_tracks.h"
#include "core/base/tr.h"

namespace nasion {
namespace {

const QString flatChannelsTrack = QStringLiteral("flat_channels");

Track shareOfChannels(const Chunk& chunk, const QString& name, Fault fault) {
    const QualityMap& map = chunk.quality();
    return scoreOfChunk(chunk, name, [&](int second) {
        int count = 0;
        for (int row = 0; row < std::ssize(map.channels()); ++row)
            count += map.at(row, second).testFlag(fault);
        return float(count) / float(map.channels().size());
    });
}

Track shareOfPairs(const Chunk& chunk, const QString& name, Fault fault) {
    const QualityMap& map = chunk.quality();
    const std::vector<Derivation>& pairs = chunk.standard().bipolar;
    return scoreOfChunk(chunk, name, [&, present = presentCount(pairs)](int second) {
        const auto hasFault = [&](const Derivation& pair) {
            return !pair.missing() && map.of(pair, second).testFlag(fault);
        };
        return float(std::ranges::count_if(pairs, hasFault)) / float(present);
    });
}

Track flatSecondsOfChannels(const Chunk& chunk) {
    const QualityMap& map = chunk.quality();
    return trackOfChunk(chunk, flatChannelsTrack, 60, int(map.channels().size()),
                        [&](int first, int end, std::span<float> counts) {
                            std::ranges::fill(counts, 0.0F);
                            for (int second = first; second < end; ++second) {
                                for (int row = 0; row < std::ssize(counts); ++row)
                                    counts[row] += float(map.at(row, second).testFlag(Fault::Flat));
                            }
                        });
}

} // namespace

std::vector<Track> signalQualityTrends(const Chunk& chunk) {
    Track mains = shareOfPairs(chunk, trends::mains, Fault::Mains);
    // The rate is too low to show hum.
    if (chunk.recorded().rateHz <= 102)
        std::ranges::fill(mains.values, NAN);
    return {shareOfChannels(chunk, trends::flat, Fault::Flat),
            shareOfChannels(chunk, trends::saturated, Fault::Saturated), std::move(mains),
            shareOfPairs(chunk, trends::muscle, Fault::Muscle), flatSecondsOfChannels(chunk)};
}

void concludeSignalQuality(const Recording& recording, AnalysisResult& result) {
    const Track* flatChannels = result.track(flatChannelsTrack);
    if (!flatChannels)
        return;
    const double recordedSeconds = recording.durationSeconds() - recording.gapSeconds();
    const std::vector<int> channels = StandardSignals(recording).channels;
    QStringList mostlyFlat;
    for (int column = 0; column < flatChannels->width; ++column) {
        double flatSeconds = 0;
        for (int row = 0; row < flatChannels->rowCount(); ++row)
            flatSeconds += std::fmax(0.0F, flatChannels->row(row)[column]);
        if (flatSeconds > recordedSeconds / 2)
            mostlyFlat.append(recording.channels[channels[column]].label);
    }
    if (!mostlyFlat.isEmpty())
        result.notes.append(Tr::tr("Flat for most of the recording: %1.").arg(mostlyFlat.join(", ")));
    std::erase_if(result.tracks, [](const Track& track) { return track.name == flatChannelsTrack; });
}

} // namespace nasion
