#pragma once

#include "core/base/matrix.h"

// `correlations` are absolute, with a row for each map and a column for each sample. Unassigned samples stay
// so.
namespace nasion {

/// Pascual-Marqui et al. 1995: a sample takes the map with the least residual, in units of the noise, less
/// `strength` for each sample within `halfWindow` that has that map. `energies` are squared lengths.
void smoothInWindows(std::span<int> labels, const Matrix& correlations, std::span<const float> energies,
                     int halfWindow, double strength);

/// Gives each run under `minimumSamples`, shortest first, to the adjacent state of least dissimilarity, until
/// none is left. One that has no state beside it becomes unassigned. The time is linear in the length.
void dissolveShortRuns(std::span<int> labels, const Matrix& correlations, int minimumSamples);

} // namespace nasion
