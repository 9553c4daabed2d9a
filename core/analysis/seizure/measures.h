#pragma once

#include "core/analysis/seizure/live_pairs.h"
#include "core/base/matrix.h"

namespace nasion::seizure {

/// What is measured on one pair in the 3 to 5 s around one second. Powers, frequencies and ratios are
/// natural logarithms. None depends on the signal's polarity.
enum Measure : int {
    // Spectral.
    TotalPower,
    FirstBandPower,
    SlowPower = FirstBandPower,
    DeltaPower,
    LowThetaPower,
    ThetaPower,
    AlphaPower,
    SigmaPower,
    BetaPower,
    GammaPower,
    FirstBandShare,
    MeanFrequency = FirstBandShare + 8,
    Spread,
    WhitenedFrequency,
    WhitenedSpread,
    // Rhythmicity.
    PeakFrequency,
    FirstProminence,
    FirstPeakHeight = FirstProminence + 4,
    FirstLastingProminence = FirstPeakHeight + 4,
    LastingRoughness = FirstLastingProminence + 4,
    Periodicity,
    Period,
    LongPeriodicity,
    FastPeriodicity,
    FastPeriod,
    FastLongPeriodicity,
    PeakPersistence,
    SpectralChange,
    // Waveform.
    Skewness,
    Kurtosis,
    SlopeSkewness,
    SlopeKurtosis,
    LineLength,
    Amplitude,
    AmplitudeFloor,
    AmplitudeUnrest,
    FastAmplitude,
    FastFloor,
    FastUnrest,
    // Spatial.
    /// Coherency with the next pair in four bands. Its imaginary part is a wave that travels.
    FirstCoherency,
    FirstLag = FirstCoherency + 4,
    NeighbourCorrelation = FirstLag + 4,
    MirrorCorrelation,
    Asymmetry,
    RhythmAsymmetry,
    MeasureCount,
    /// No feature: the frequency in Hz that a reader would give, for a finding's reason.
    RhythmFrequency = MeasureCount,
    MeasureColumnCount
};

/// What is measured on all live pairs together.
enum HeadMeasure : int {
    /// How far a peak that the pairs share stands out, in four bands; then the same over 5 s.
    FirstSharedPeak,
    FirstLastingSharedPeak = FirstSharedPeak + 4,
    SharedRoughness = FirstLastingSharedPeak + 4,
    /// For the rhythm band, then for its slope: how much the pairs correlate, how well that pattern lasts,
    /// how uneven their amplitudes are, and how much those shift.
    FirstRhythmPattern,
    FirstSlopePattern = FirstRhythmPattern + 4,
    HeadMeasureCount = FirstSlopePattern + 4
};

/// As model files hold them.
const QStringList& measureNames();
const QStringList& headMeasureNames();

/// How far beyond a chunk's own seconds the measures go.
constexpr int measuredContextSeconds = 6;

/// Each matrix has a row for each second of the chunk and of that context.
struct Measures {
    /// A column for each Measure. A row is NaN where the pair is missing or flat.
    std::array<Matrix, pairCount> pairs;
    /// A column for each HeadMeasure.
    Matrix head;
};

Measures measureChunk(const Chunk& chunk);

/// The two halves of measureChunk, which fill their own columns.
void measureSpectra(const Chunk& chunk, Measures& measures);
void measureWaveforms(const Chunk& chunk, Measures& measures);

/// By their rows in the double banana: the next pair along the chain, and the same pair on the other side.
constexpr std::array<int, pairCount> chainNeighbour{1, 2,  1,  2,  5,  6,  5,  6,  9,
                                                    8, 11, 12, 11, 12, 15, 16, 15, 16};
constexpr std::array<int, pairCount> mirrorPair{14, 15, 16, 17, 10, 11, 12, 13, 9, 8, 4, 5, 6, 7, 0, 1, 2, 3};

} // namespace nasion::seizure
