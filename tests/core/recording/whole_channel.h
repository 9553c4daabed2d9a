#pragma once

#include "core/recording/recording.h"

namespace nasion::test {

/// Every stored sample of a channel, gaps left out.
inline std::vector<float> wholeChannel(const Recording& recording, int channel) {
    std::vector<float> samples;
    for (const Segment& segment : recording.segments) {
        const auto count = int(segment.recordCount * recording.channels[channel].samplesPerRecord);
        const SignalBlock block = recording.read({&channel, 1}, segment, 0, count);
        samples.insert(samples.end(), block.values.begin(), block.values.end());
    }
    return samples;
}

} // namespace nasion::test
