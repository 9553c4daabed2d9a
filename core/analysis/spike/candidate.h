#pragma once

#include "core/analysis/spike/scalp_layout.h"

#include <array>

namespace nasion {

/// What is measured on a transient. Heights and sharpness are multiples of the local background's, and
/// none depends on polarity. Saved models rely on this order, so new ones go at the end.
enum class Cue {
    // The wave, on its electrode.
    SharpFine,
    SharpMiddle,
    SharpCoarse,
    SharpAboveLulls,
    Microvolts,
    Height,
    HeightAmongElectrodes,
    RiseMilliseconds,
    FallMilliseconds,
    HalfWidthMilliseconds,
    RiseHeight,
    FallShare,
    Pointedness,
    SlopeRatio,
    SlowWaveShare,
    SlowWaveSharpness,
    DurationToBackground,
    // The field. Shares are of the wave on its own electrode.
    FirstNeighbour,
    SecondNeighbour,
    MeanNeighbour,
    NeighbourCorrelation,
    OppositePole,
    Spread,
    Roughness,
    GradientFit,
    FrontalPoles,
    BehindThePoles,
    EyesSideways,
    OtherSide,
    Frontness,
    Laterality,
    FromBipolar,
    // The matched filters' output, in which the background's own fields and rhythms are weighed down.
    MatchFine,
    MatchMiddle,
    MatchCoarse,
    BestSource,
    SourceFit,
    LoneElectrodeFit,
    SourceIsolation,
    SourceBefore,
    SourceAfter,
    SourceDip,
    SourceTrough,
    SourceSlowWave,
    SourceSlowTrough,
    SourceUnrest,
    // The surroundings.
    PeakBefore,
    PeakAfter,
    Isolation,
    Disturbance,
    FastActivity,
    FastShare,
    SharperBefore,
    Unrest,
    Ringing,
    Repeats,
    NearestRepeatSeconds,
    Regularity,
    Skewness,
    Count
};

constexpr int cueCount = int(Cue::Count);

/// One second of one electrode at the standard rate, in microvolts; the peak is sample `peakSample`.
using Waveform = std::array<float, standardRateHz>;
constexpr int peakSample = standardRateHz / 2;

/// A transient that stands out from its background, whatever it turns out to be.
struct Candidate {
    double seconds = 0;
    /// The index in tenTwentyElectrodes() of its maximum.
    int electrode = 0;
    /// From the peak to the mean of its two feet; negative when the peak is.
    float microvolts = 0;
    /// It comes with every beat of the ECG channel.
    bool cardiac = false;
    std::array<float, cueCount> cues = {};
    /// From 1 to 35 Hz.
    Waveform waveform = {};
    /// At the peak, for each of tenTwentyElectrodes(); NaN where there is none.
    std::array<float, tenTwentyCount> field = {};

    float& operator[](Cue cue) { return cues[std::size_t(cue)]; }
    float operator[](Cue cue) const { return cues[std::size_t(cue)]; }
    float durationMilliseconds() const {
        return (*this)[Cue::RiseMilliseconds] + (*this)[Cue::FallMilliseconds];
    }
};

/// The candidates that peak in `span`, by time. `potentials` are those of scalpPotentials, and go on for
/// Chunk::contextSeconds beyond the span; `ecg` has one row like them, or none.
std::vector<Candidate> findCandidates(SignalBlock potentials, const ScalpLayout& layout,
                                      const SignalBlock& ecg, const TimeSpan& span);

/// What a chunk searches: a second more than it answers for, but not its segment's very ends, where the
/// mirror image makes a peak of any slope.
TimeSpan searchedSpan(const Chunk& chunk);

} // namespace nasion
