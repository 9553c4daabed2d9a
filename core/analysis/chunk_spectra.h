#pragma once

#include "core/analysis/chunk.h"

namespace nasion {

/// A shared stage, `chunk.stage<BipolarSpectra>()`: for each pair of the double banana and each second of
/// the chunk and its context, the density (µV²/Hz) of the 2 s Hann window around that second.
class BipolarSpectra {
public:
    static constexpr double binWidthHz = 0.5;
    /// From 0 to the standard band's upper edge.
    static constexpr int binCount = int(standardHighHz / binWidthHz) + 1;

    explicit BipolarSpectra(const Chunk& chunk);

    /// `second` counts from the recording's start. Zero for a missing pair.
    std::span<const float> at(int pair, int second) const {
        return std::span(m_densities).subspan(offsetOf(pair, second), binCount);
    }

private:
    std::size_t offsetOf(int pair, int second) const {
        return (std::size_t(pair) * m_secondCount + (second - m_firstSecond)) * binCount;
    }

    int m_firstSecond;
    int m_secondCount;
    std::vector<float> m_densities;
};

} // namespace nasion
