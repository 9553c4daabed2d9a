#pragma once

#include "core/microstates/lvq.h"
#include "core/microstates/map_set.h"
#include "core/microstates/scalp_signals.h"
#include "core/recording/excerpt.h"

namespace nasion {

/// Peaks from every member, at the electrodes that at least half of them have; a member that lacks one has
/// it interpolated. Each gives the same number, if it has them, at the same mean strength, so that none
/// outweighs the others. One that cannot be read is skipped and named in `warnings`.
PeakPool poolGroupPeaks(std::span<const Excerpt> members, const Screening& screening, std::uint64_t seed,
                        QStringList& warnings, const Progress& progress = {});

/// Maps before and after LVQ, in the same order.
struct TunedMaps {
    MapSet before;
    MapSet after;
    /// The class that each map stands for.
    QStringList classes;
    /// On held-out peaks.
    double errorBefore = 0;
    double errorAfter = 0;
    int epochs = 0;
};

/// Throws unless the pool's peaks have at least two classes.
TunedMaps tuneMaps(const PeakPool& pool, const MapSet& initial, const LvqOptions& options = {},
                   const Progress& progress = {});

} // namespace nasion
