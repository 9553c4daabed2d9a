#include "core/recording/standard_band.h"

#include "core/signal/iir_filter.h"
#include "core/signal/resample.h"

namespace nasion {

SignalBlock toStandardBand(const SignalBlock& recorded, const TimeSpan& span) {
    SignalBlock block = resample(recorded, standardRateHz);
    // An odd rate can leave the block a sample short or long.
    const int count = int(span.durationSeconds) * standardRateHz;
    if (block.sampleCount != count) {
        SignalBlock fitted(block.channelCount, count, standardRateHz);
        for (int row = 0; row < block.channelCount; ++row) {
            for (int sample = 0; sample < count; ++sample)
                fitted.channel(row)[sample] = block.channel(row)[std::min(sample, block.sampleCount - 1)];
        }
        block = std::move(fitted);
    }
    block.onsetSeconds = span.onsetSeconds;

    // The steep side also takes out mains hum, at 50 or 60 Hz.
    FilterCascade cascade = butterworthLowPass(6, standardHighHz, standardRateHz);
    cascade.insert(cascade.begin(), butterworthHighPass(2, standardLowHz, standardRateHz).front());
    filterZeroPhase(block, cascade);
    return block;
}

} // namespace nasion
