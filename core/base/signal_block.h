#pragma once

#include <cmath>
#include <span>
#include <vector>

namespace nasion {

/// Channels of one rate over one unbroken stretch, stored channel after channel.
struct SignalBlock {
    int channelCount = 0;
    int sampleCount = 0;
    double rateHz = 0;
    /// The time of the first sample.
    double onsetSeconds = 0;
    std::vector<float> values;

    SignalBlock() = default;
    SignalBlock(int channels, int samples, double rate, double onset = 0)
        : channelCount(channels), sampleCount(samples), rateHz(rate), onsetSeconds(onset),
          values(std::size_t(channels) * std::size_t(samples)) {}

    std::span<float> channel(int index) {
        return {values.data() + std::size_t(index) * std::size_t(sampleCount), std::size_t(sampleCount)};
    }
    std::span<const float> channel(int index) const {
        return {values.data() + std::size_t(index) * std::size_t(sampleCount), std::size_t(sampleCount)};
    }

    double durationSeconds() const { return sampleCount / rateHz; }
    double secondsAt(int sample) const { return onsetSeconds + sample / rateHz; }
    /// The nearest sample, which may lie outside the block.
    int sampleAt(double seconds) const { return int(std::lround((seconds - onsetSeconds) * rateHz)); }

    /// A copy of `count` samples of every channel, from `first` on.
    SignalBlock slice(int first, int count) const;
};

} // namespace nasion
