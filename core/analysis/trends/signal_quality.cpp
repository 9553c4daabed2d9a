#include "core/analysis/trends/signal_quality.h"

#include "core/analysis/chunk_spectra.h"
#include "core/analysis/trends/trend_rows.h"
#include "core/analysis/trends/trend_tracks.h"
#include "core/base/matrix.h"
#include "core/base/order_statistics.h"
#include "core/base/tr.h"
#include "core/recording/read_signals.h"
#include "core/signal/welch.h"

#include <numbers>
#include <numeric>

namespace nasion {
namespace {

const QString flatChannelsTrack = QStringLiteral("flat_channels");

constexpr float flatHeightMicrovolts = 0.3F;
constexpr float humAmplitudeMicrovolts = 10;
constexpr double muscleRmsMicrovolts = 5;

using SecondOfSignal = Eigen::Map<const Eigen::ArrayXf>;

SecondOfSignal secondOf(const SignalBlock& block, int row, int second) {
    return {&block.channel(row)[block.sampleAt(second)], Eigen::Index(std::lround(block.rateHz))};
}

ValueRange rangeOfSecond(const SecondOfSignal& samples) {
    return valueRange({samples.data(), std::size_t(samples.size())});
}

bool isFlatSecond(const SecondOfSignal& samples) {
    const auto [least, greatest] = rangeOfSecond(samples);
    return greatest - least < flatHeightMicrovolts;
}

/// At the header's limits, or on a plateau of its own: an amplifier often clips well inside them.
bool isSaturatedSecond(const SecondOfSignal& samples, const Channel& channel) {
    constexpr float leastClippedMicrovolts = 200;
    const auto step = float(channel.physicalStep * channel.unitFactor);
    const auto [least, greatest] = rangeOfSecond(samples);
    for (const float extreme : {least, greatest}) {
        const auto reaches = [&](double limit) {
            return step > 0 && std::abs(extreme - limit * channel.unitFactor) <= 1.5 * step;
        };
        const bool suspect = greatest - least > leastClippedMicrovolts || reaches(channel.physicalMinimum) ||
                             reaches(channel.physicalMaximum);
        if (suspect && (samples == extreme).count() >= std::max<Eigen::Index>(4, samples.size() / 30))
            return true;
    }
    return false;
}

/// Tapered cosines and sines at 50 and 60 Hz, scaled to give a tone's amplitude; none above half the rate.
Matrix mainsProbes(double rateHz) {
    const auto count = int(std::lround(rateHz));
    Matrix probes = Matrix::Zero(4, count);
    for (int tone = 0; tone < 2 && 50 + 10 * tone < rateHz / 2 - 1; ++tone) {
        for (int sample = 0; sample < count; ++sample) {
            const double taper = 2.0 / count * (1 - std::cos(2 * std::numbers::pi * sample / count));
            const double phase = 2 * std::numbers::pi * (50 + 10 * tone) * sample / count;
            probes(2 * tone, sample) = float(taper * std::cos(phase));
            probes(2 * tone + 1, sample) = float(taper * std::sin(phase));
        }
    }
    return probes;
}

bool hasMainsHum(const SecondOfSignal& samples, const Matrix& probes) {
    const auto amplitude = [&](int row) {
        return std::hypot(probes.row(row).dot(samples.matrix()), probes.row(row + 1).dot(samples.matrix()));
    };
    const float at50 = amplitude(0);
    const float at60 = amplitude(2);
    // Muscle is large at both frequencies, hum at only one.
    return std::max(at50, at60) > std::max(humAmplitudeMicrovolts, 6 * std::min(at50, at60));
}

bool hasMuscle(std::span<const float> density) {
    const double fast = bandPower(density, BipolarSpectra::binWidthHz, 27, 38);
    // Sharp brain waves reach this band too, but fall off towards it.
    return fast > muscleRmsMicrovolts * muscleRmsMicrovolts &&
           fast > 0.5 * bandPower(density, BipolarSpectra::binWidthHz, 16, 27);
}

Track shareTrack(const Chunk& chunk, const QString& name, std::span<const int> rows,
                 const std::function<bool(int row, int second)>& isFaulty) {
    return scoreOfChunk(chunk, name, [&](int second) {
        return float(std::ranges::count_if(rows, [&](int row) { return isFaulty(row, second); })) /
               float(rows.size());
    });
}

} // namespace

std::vector<Track> signalQualityTrends(const Chunk& chunk) {
    const StandardSignals& standard = chunk.standard();
    const SignalBlock& recorded = chunk.recorded();
    std::vector<int> channelRows(recorded.channelCount);
    std::iota(channelRows.begin(), channelRows.end(), 0);
    std::vector<int> pairs;
    for (int pair = 0; pair < std::ssize(standard.bipolar); ++pair) {
        if (!standard.bipolar[pair].missing())
            pairs.push_back(pair);
    }

    Track flatChannels = trackOfChunk(chunk, flatChannelsTrack, 60, recorded.channelCount,
                                      [](int, int, std::span<float> row) { std::ranges::fill(row, 0.0F); });
    Track flat = shareTrack(chunk, trends::flat, channelRows, [&](int row, int second) {
        const bool isFlat = isFlatSecond(secondOf(recorded, row, second));
        flatChannels.values[(second / 60 - flatChannels.firstRow) * flatChannels.width + row] +=
            float(isFlat);
        return isFlat;
    });
    Track saturated = shareTrack(chunk, trends::saturated, channelRows, [&](int row, int second) {
        return isSaturatedSecond(secondOf(recorded, row, second),
                                 chunk.recording().channels[standard.channels[row]]);
    });
    // Hum that all channels share cancels in the pairs, and troubles no reader.
    const SignalBlock unfiltered = combineChannels(recorded, standard.channels, standard.bipolar);
    const Matrix probes = mainsProbes(recorded.rateHz);
    Track mains = shareTrack(chunk, trends::mains, pairs, [&](int pair, int second) {
        return hasMainsHum(secondOf(unfiltered, pair, second), probes);
    });
    if (probes.isZero(0))
        std::ranges::fill(mains.values, NAN);
    const auto& spectra = chunk.stage<BipolarSpectra>();
    Track muscle = shareTrack(chunk, trends::muscle, pairs,
                              [&](int pair, int second) { return hasMuscle(spectra.at(pair, second)); });
    return {std::move(flat), std::move(saturated), std::move(mains), std::move(muscle),
            std::move(flatChannels)};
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
