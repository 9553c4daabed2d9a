#include "core/recording/recording.h"

#include "core/recording/channel_labels.h"
#include "core/recording/unit_repair.h"
#include "core/signal/mirror.h"

#include <algorithm>

namespace nasion {

std::vector<TimeSpan> Recording::gaps() const {
    std::vector<TimeSpan> gaps;
    for (std::size_t index = 1; index < segments.size(); ++index)
        gaps.push_back(
            TimeSpan::between(segments[index - 1].span.endSeconds(), segments[index].span.onsetSeconds));
    return gaps;
}

double Recording::gapSeconds() const {
    double seconds = 0;
    for (const TimeSpan& gap : gaps())
        seconds += gap.durationSeconds;
    return seconds;
}

std::span<const Segment> Recording::segmentsIn(const TimeSpan& span) const {
    const auto first = std::ranges::partition_point(
        segments, [&](const Segment& segment) { return segment.span.endSeconds() <= span.onsetSeconds; });
    const auto end = std::partition_point(first, segments.end(), [&](const Segment& segment) {
        return segment.span.onsetSeconds < span.endSeconds() || segment.span.contains(span.onsetSeconds);
    });
    return {first, end};
}

bool Recording::isSynthetic() const {
    return QString(description).replace(' ', '_').contains(syntheticMark);
}

SignalBlock Recording::read(std::span<const int> channelIndices, const Segment& segment, qint64 first,
                            int count) const {
    if (channelIndices.empty())
        return {};
    const Channel& leader = channels.at(channelIndices.front());
    const qint64 available = segment.recordCount * leader.samplesPerRecord;
    if (available == 0 || count <= 0)
        return {int(channelIndices.size()), 0, leader.rateHz, segment.span.onsetSeconds};

    qint64 lowest = first;
    qint64 highest = first + count - 1;
    const bool inside = lowest >= 0 && highest < available;
    std::vector<qint64> mirrored;
    if (!inside) {
        mirrored.resize(count);
        for (int sample = 0; sample < count; ++sample)
            mirrored[sample] = mirroredIndex(first + sample, available);
        lowest = std::ranges::min(mirrored);
        highest = std::ranges::max(mirrored);
    }

    const double onsetSeconds = segment.span.onsetSeconds + double(first) / leader.rateHz;
    SignalBlock stored(int(channelIndices.size()), int(highest - lowest + 1), leader.rateHz, onsetSeconds);
    source->read(channelIndices, segment.firstRecord * leader.samplesPerRecord + lowest, stored);
    for (int row = 0; row < stored.channelCount; ++row) {
        const auto factor = float(channels.at(channelIndices[row]).unitFactor);
        if (factor != 1)
            std::ranges::for_each(stored.channel(row), [factor](float& value) { value *= factor; });
    }
    if (inside)
        return stored;

    SignalBlock block(stored.channelCount, count, leader.rateHz, onsetSeconds);
    for (int row = 0; row < block.channelCount; ++row) {
        std::ranges::transform(
            mirrored, block.channel(row).begin(),
            [values = stored.channel(row), lowest](qint64 at) { return values[at - lowest]; });
    }
    return block;
}

Recording withOverrides(Recording recording, std::span<const ChannelOverride> overrides) {
    for (const ChannelOverride& change : overrides) {
        if (change.channel < 0 || change.channel >= std::ssize(recording.channels))
            continue;
        Channel& channel = recording.channels[change.channel];
        if (change.unit) {
            channel.readAs(*change.unit);
            if (channel.type == ChannelType::Eeg && hasReinterpretedUnit(channel))
                withdrawUnitDoubt(recording);
        }
        if (change.electrode && channel.samplesPerRecord > 0) {
            identifyChannel(channel, *change.electrode);
            if (channel.type == ChannelType::Placeholder)
                channel.type = ChannelType::Other;
        }
        channel.bad = change.bad;
    }
    return recording;
}

} // namespace nasion
