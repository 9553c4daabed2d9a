#pragma once

#include "core/analysis/analysis.h"

namespace nasion {

/// Tracks take memory for every second, gaps included, so longer recordings are not analysed.
constexpr int longestAnalysedDays = 31;

struct RunOptions {
    /// A multiple of 60, so that epochs never straddle two chunks.
    int chunkSeconds = defaultChunkSeconds;
    /// Asked before each chunk; work goes on from the time that it gives.
    std::function<double()> focusSeconds = {};
    /// Receives the results so far, now and then, on a worker thread.
    std::function<void(std::vector<AnalysisResult>)> onPartial = {};
    /// While it is true, the work leaves one core free, and partial results come seldom.
    std::function<bool()> readerIsBusy = {};
};

/// Streams an indexed recording through the analyses on all threads, and gives a result for each.
/// An analysis that fails is NotAnalysed with the cause; a file that cannot be read throws.
/// If one readsContext(), the sleep analysis runs too; it has a result only if it is among `analyses`.
std::vector<AnalysisResult> runAnalyses(const Recording& recording, const Analyses& analyses,
                                        const Progress& progress = {}, const RunOptions& options = {});

} // namespace nasion
