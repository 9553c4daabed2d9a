#pragma once

#include "core/analysis/abnormal/epochs.h"
#include "core/analysis/result.h"

#include <array>

namespace nasion {

/// In µV²: the median over an epoch's clean seconds. NaN when those are too few.
struct PairPowers {
    /// 1.5-4 Hz. Below that, sweat and sway are stronger than the brain.
    float delta = NAN;
    /// 4-7.5, 7.5-13 and 13-20 Hz.
    float theta = NAN;
    float alpha = NAN;
    float beta = NAN;
    /// Delta and theta together, as they are in four fifths of the seconds or more.
    float steadySlow = NAN;

    bool known() const { return !std::isnan(delta); }
    float slow() const { return delta + theta; }
    float fast() const { return alpha + beta; }
    float slowShare() const { return slow() / (slow() + fast()); }
};

/// What the rules know of one epoch.
struct EpochMeasures {
    /// In the order of doubleBanana().
    std::array<PairPowers, bananaPairCount> pairs;
};

/// One row for each epoch.
Track epochMeasuresTrack(const Chunk& chunk);
std::vector<EpochMeasures> epochMeasuresOf(const AnalysisResult& result);

/// From how many times a measure holds its threshold: 0.5 at the threshold, 0.94 at twice that, 0 for NaN.
float confidenceOfStrength(float strength);

} // namespace nasion
