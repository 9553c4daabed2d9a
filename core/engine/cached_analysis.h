#pragma once

#include "core/analysis/run_analyses.h"

namespace nasion {

/// A result for each analysis: the cache's, or else an empty one that is Running. The recording need not be
/// indexed.
std::vector<AnalysisResult> cachedResults(const Recording& recording, const Analyses& analyses,
                                          const Progress& progress = {});

/// runAnalyses, but what the cache has is not computed, and what is computed goes into the cache.
/// Partial deliveries include the cached results, and the first comes before any work.
std::vector<AnalysisResult> runAnalysesCached(const Recording& recording, const Analyses& analyses,
                                              const Progress& progress = {}, const RunOptions& options = {});

} // namespace nasion
