#pragma once

#include "core/analysis/spike/matched_signals.h"

namespace nasion {

/// Sharpness is how far a sample stands above the mean of the two that lie this many samples away:
/// 23 ms suits a spike, 47 ms a sharp wave, and 94 ms a broad one, which alpha does not disturb there.
constexpr std::array<int, scaleCount> sharpnessLags{3, 6, 12};

/// What is ordinary around one moment. Medians over 20 s, so that discharges hardly raise it.
struct LocalBackground {
    /// Each of these has a robust root mean square for each electrode, in microvolts.
    std::vector<float> level;
    /// Of the second difference, which muscle dominates.
    std::vector<float> fast;
    std::array<std::vector<float>, scaleCount> sharpness;
    std::array<std::vector<float>, scaleCount> matched;
    /// The sharpness in the quietest eighths of each second, between the discharges of a run.
    std::array<std::vector<float>, scaleCount> lulls;
};

/// A block of scalp potentials, prepared for the search for transients.
class SharpSignals {
public:
    /// The block is at the standard rate, and starts on a whole second.
    SharpSignals(SignalBlock potentials, const ScalpLayout& layout);

    /// From 1 Hz up, against an average that a large wave on a few electrodes does not move.
    const SignalBlock& potentials() const { return m_potentials; }
    const SignalBlock& sharpness(int scale) const { return m_sharpness[scale]; }
    const SignalBlock& matched(int scale) const { return m_matched.output(scale); }
    const Matrix& precisionAt(int sample, int scale) const {
        return m_matched.precision(m_tiles.at(sample), scale);
    }
    const LocalBackground& backgroundAt(int sample) const { return m_backgrounds[m_tiles.at(sample)]; }

private:
    Tiles m_tiles;
    MatchedSignals m_matched;
    SignalBlock m_potentials;
    std::array<SignalBlock, scaleCount> m_sharpness;
    std::vector<LocalBackground> m_backgrounds;
};

} // namespace nasion
