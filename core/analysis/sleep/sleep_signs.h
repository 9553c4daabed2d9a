#pragma once

#include "core/analysis/analysis.h"

namespace nasion {

inline const QString sleepSignsTrack = QStringLiteral("sleep_signs");

/// The columns of that working track, which has a row for each second. All are NaN where nothing was
/// recorded.
struct SleepSign {
    enum Column {
        /// The evidence of the second's spindles, and of its K-complexes and vertex waves.
        Spindles,
        SlowWaves,
        /// What is taken from it: as much as chance may bring in a second, and more for a blink.
        Doubt,
        /// 1 or 0: the background is one that sleep can have.
        Restful,
        /// 1 or 0: there are blinks, muscle or a posterior rhythm.
        Waking,
        /// The background's levels, in decibels.
        Theta,
        AlphaOverTheta,
        Beta,
        Fast,
        Count
    };
};

/// The chunk's part of that track, and its bursts that may be spindles.
ChunkOutput measureSleepSigns(const Chunk& chunk);

} // namespace nasion
