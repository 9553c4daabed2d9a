#include "core/recording/read_signals.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/signal/resample.h"
#include "core/signal/sum_kernels.h"

#include <algorithm>
#include <map>

namespace nasion {
namespace {

int samplesIn(double seconds, double rateHz, double mostSamples = 1 << 28) {
    if (seconds * rateHz > mostSamples)
        throw Error(Tr::tr("%1 s at %2 Hz is too much to read at once").arg(seconds).arg(rateHz));
    return int(std::lround(seconds * rateHz));
}

/// Channels that share a rate.
SignalBlock readAtRate(const Recording& recording, std::span<const int> channels, const Segment& segment,
                       const TimeSpan& span, double rateHz) {
    const double ownHz = recording.channels[channels.front()].rateHz;
    const qint64 first = std::llround((span.onsetSeconds - segment.span.onsetSeconds) * ownHz);
    if (ownHz == rateHz)
        return recording.read(channels, segment, first, samplesIn(span.durationSeconds, ownHz));

    // Whole seconds of padding keep the two rates' samples aligned.
    const double paddingSeconds = std::ceil(100 / std::min(ownHz, rateHz));
    // Between rates that lie far apart, the padding alone could take gigabytes.
    samplesIn(paddingSeconds, rateHz, double(1 << 23) / double(channels.size()));
    const SignalBlock padded = recording.read(channels, segment, first - samplesIn(paddingSeconds, ownHz),
                                              samplesIn(span.widened(paddingSeconds).durationSeconds, ownHz));
    samplesIn(padded.durationSeconds(), rateHz);
    return resample(padded, rateHz)
        .slice(samplesIn(paddingSeconds, rateHz), samplesIn(span.durationSeconds, rateHz));
}

} // namespace

std::vector<int> channelsUsedBy(std::span<const Derivation> derivations) {
    std::vector<int> channels;
    for (const Derivation& derivation : derivations) {
        for (const Derivation::Term& term : derivation.terms)
            channels.push_back(term.channel);
    }
    std::ranges::sort(channels);
    channels.erase(std::unique(channels.begin(), channels.end()), channels.end());
    return channels;
}

SignalBlock readChannels(const Recording& recording, std::span<const int> channels, const Segment& segment,
                         const TimeSpan& span, double rateHz) {
    std::map<double, std::vector<int>> channelsByRate;
    for (const int channel : channels)
        channelsByRate[recording.channels.at(channel).rateHz].push_back(channel);
    if (rateHz == 0)
        rateHz = channelsByRate.empty() ? 1 : channelsByRate.rbegin()->first;
    if (channelsByRate.size() == 1)
        return readAtRate(recording, channels, segment, span, rateHz);

    SignalBlock block(int(channels.size()), samplesIn(span.durationSeconds, rateHz), rateHz,
                      span.onsetSeconds);
    for (const auto& [ownHz, group] : channelsByRate) {
        const SignalBlock part = readAtRate(recording, group, segment, span, rateHz);
        for (int row = 0, partRow = 0; row < block.channelCount; ++row) {
            if (recording.channels[channels[row]].rateHz == ownHz)
                std::ranges::copy(part.channel(partRow++), block.channel(row).begin());
        }
    }
    return block;
}

SignalBlock combineChannels(const SignalBlock& block, std::span<const int> channels,
                            std::span<const Derivation> derivations) {
    SignalBlock combined(int(derivations.size()), block.sampleCount, block.rateHz, block.onsetSeconds);
    std::vector<std::vector<WeightedRow>> sources(derivations.size());
    for (int row = 0; row < combined.channelCount; ++row) {
        for (const Derivation::Term& term : derivations[row].terms) {
            const auto source = int(std::ranges::find(channels, term.channel) - channels.begin());
            sources[row].push_back({block.channel(source).data(), term.weight});
        }
    }
    // An average reference reads every channel for every row, so a tile of all of them stays in the cache.
    constexpr int tileSamples = 512;
    for (int first = 0; first < block.sampleCount; first += tileSamples) {
        const int count = std::min(tileSamples, block.sampleCount - first);
        for (int row = 0; row < combined.channelCount; ++row) {
            sumWeightedRows(sources[row], combined.channel(row).subspan(first, count));
            for (WeightedRow& source : sources[row])
                source.values += count;
        }
    }
    return combined;
}

SignalBlock readDerivations(const Recording& recording, std::span<const Derivation> derivations,
                            const Segment& segment, const TimeSpan& span, double rateHz) {
    const std::vector<int> channels = channelsUsedBy(derivations);
    return combineChannels(readChannels(recording, channels, segment, span, rateHz), channels, derivations);
}

} // namespace nasion
