#pragma once

#include "core/analysis/chunk.h"
#include "core/analysis/result.h"

namespace nasion {

/// Each side's spectrogram and alpha/delta ratio, and the asymmetry between them.
std::vector<Track> spectralTrends(const Chunk& chunk);

} // namespace nasion
