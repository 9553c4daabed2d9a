#pragma once

#include "core/analysis/chunk.h"
#include "core/analysis/result.h"

namespace nasion {

/// The working tracks that suppressionFindings reads.
std::vector<Track> suppressionRuleTracks(const Chunk& chunk);

/// Suppression and burst-suppression of 10 s or more.
std::vector<Finding> suppressionFindings(const AnalysisResult& result);

} // namespace nasion
