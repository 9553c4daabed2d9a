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

/// How many rows a track of epochs has.
int epochCount(const Recording& recording);

/// The epochs that have signal enough, in order.
std::vector<int> epochRowsOf(const Recording& recording);

/// What the rules measure for an epoch: its own seconds, and those at a segment's end that are too few for an
/// epoch of their own. Empty for such a remainder.
TimeSpan measuredSpan(const Segment& segment, const EpochPlace& place);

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
/// An epoch whose confidence is NaN was not judged, and breaks no run. In a clip with one epoch, that is a
/// run.
std::vector<EpochRun> epochRuns(const Recording& recording, std::span<const float> confidences,
                                double threshold = 0.5);

} // namespace nasion
