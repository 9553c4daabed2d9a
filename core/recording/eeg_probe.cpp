#include "core/recording/eeg_probe.h"

#include "core/signal/iir_filter.h"

#include <algorithm>

namespace nasion {

EegProbe probeEeg(const Recording& recording) {
    constexpr int places = 5;
    constexpr std::size_t mostChannels = 96;
    constexpr double seconds = 2, lowestRateHz = 60, highestRateHz = 16384;
    EegProbe probe;
    for (const bool named : {true, false}) {
        for (int index = 0; index < std::ssize(recording.channels); ++index) {
            const Channel& channel = recording.channels[index];
            if (channel.type == ChannelType::Eeg && channel.isVoltage() &&
                channel.electrode.isEmpty() != named && channel.rateHz >= lowestRateHz &&
                channel.rateHz <= highestRateHz && probe.channels.size() < mostChannels &&
                (probe.channels.empty() || channel.rateHz == recording.channels[probe.channels[0]].rateHz))
                probe.channels.push_back(index);
        }
    }
    if (probe.channels.empty() || recording.segments.empty())
        return {};
    const Channel& first = recording.channels[probe.channels.front()];
    const Segment& segment = recording.segments.front();
    const qint64 available = segment.recordCount * first.samplesPerRecord;
    const auto count = int(seconds * first.rateHz);
    if (available < count)
        return {};
    const FilterCascade band = butterworthBandPass(4, 3, 25, first.rateHz);
    for (int place = 0; place < places; ++place) {
        probe.recorded.push_back(recording.read(probe.channels, segment,
                                                (available - count) * (2 * place + 1) / (2 * places), count));
        SignalBlock& banded = probe.banded.emplace_back(probe.recorded.back());
        filterZeroPhase(banded, band);
    }
    return probe;
}

} // namespace nasion
