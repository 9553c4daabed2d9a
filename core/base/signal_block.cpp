#include "core/base/signal_block.h"

#include <algorithm>

namespace nasion {

SignalBlock SignalBlock::slice(int first, int count) const {
    first = std::clamp(first, 0, sampleCount);
    count = std::clamp(count, 0, sampleCount - first);
    SignalBlock part(channelCount, count, rateHz, secondsAt(first));
    for (int index = 0; index < channelCount; ++index)
        std::ranges::copy(channel(index).subspan(first, count), part.channel(index).begin());
    return part;
}

} // namespace nasion
