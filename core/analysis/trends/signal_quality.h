#pragma once

#include "core/analysis/chunk.h"
#include "core/analysis/result.h"

namespace nasion {

/// The share of the channels that are flat, saturated, or carry mains hum or muscle, in each second.
std::vector<Track> signalQualityTrends(const Chunk& chunk);

/// Notes the channels that are flat for much of the time, and drops the working track that told.
void concludeSignalQuality(const Recording& recording, AnalysisResult& result);

} // namespace nasion
