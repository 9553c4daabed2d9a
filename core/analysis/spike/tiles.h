#pragma once

#include "core/analysis/standard_signals.h"

#include <array>

namespace nasion {

/// Transients are looked for at three scales: spikes, sharp waves and broad sharp waves.
constexpr int scaleCount = 3;

/// The background is measured anew for each 4 s of the recording, over the 20 s around them. Tiles are
/// counted from the recording's start, so where chunks are cut does not matter.
class Tiles {
public:
    /// The block is at the standard rate, and starts on a whole second.
    explicit Tiles(const SignalBlock& block)
        : m_phase(int(std::lround(block.onsetSeconds) % seconds + seconds) % seconds),
          m_secondCount(block.sampleCount / standardRateHz) {}

    static constexpr int seconds = 4;
    /// How many tiles on each side count towards a tile's background.
    static constexpr int reach = 2;

    int count() const { return at(m_secondCount * standardRateHz - 1) + 1; }
    int at(int sample) const { return (sample / standardRateHz + m_phase) / seconds; }
    /// In the block; a tile beyond it gives its end.
    int firstSecond(int tile) const { return std::clamp(tile * seconds - m_phase, 0, m_secondCount); }

private:
    int m_phase;
    int m_secondCount;
};

} // namespace nasion
