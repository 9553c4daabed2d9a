#pragma once

#include "core/analysis/chunk.h"
#include "core/analysis/result.h"

namespace nasion {

/// Amplitude-integrated EEG (Maynard, Prior and Scott 1969) of each side: C3-P3 and C4-P4, or the nearest
/// pairs that the recording has.
std::vector<Track> amplitudeTrends(const Chunk& chunk);

} // namespace nasion
