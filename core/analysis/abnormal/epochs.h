#pragma once

#include "core/analysis/chunk.h"

namespace nasion {

/// Epoch r covers the seconds from r times this.
constexpr int epochSeconds = 10;
/// With less signal than this, an epoch is not judged. It is over half, so a gap never leaves two judged
/// parts.
constexpr int shortestEpochSeconds = 6;

/// The part of an epoch that lies in one segment.
struct EpochPlace {
    int firstSecond = 0;
    int secondCount = 0;
    /// The signal to judge it by: itself, or where a segment's end cuts it short, that segment's nearest 10
    /// s.
    TimeSpan window;

    int row() const { return firstSecond / epochSeconds; }
};

std::vector<EpochPlace> epochPlaces(const ChunkPlace& chunk);
std::vector<EpochPlace> epochPlaces(const Chunk& chunk);

/// Neighbouring epochs that make one finding.
struct EpochRun {
    TimeSpan span;
    /// The epochs that show the pattern. The span may also bridge some that do not.
    std::vector<int> rows;
    /// The median of theirs, less those at the edges that fall short of the threshold.
    double confidence = 0;
};

/// Runs of at least two epochs with a confidence of `threshold` or more, and apart from those, weaker runs
/// for a raised sensitivity. Pauses are bridged, the longer the recording the longer, but gaps never are.
std::vector<EpochRun> epochRuns(const Recording& recording, std::span<const float> confidences,
                                double threshold = 0.5);

} // namespace nasion
