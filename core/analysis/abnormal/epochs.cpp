#include "core/analysis/abnormal/epochs.h"

#include "core/base/order_statistics.h"

namespace nasion {
namespace {

/// What the segment has of an epoch, with a remainder beside it that is too short for one; empty for such a
/// remainder itself.
TimeSpan epochSpanIn(const Segment& segment, int row) {
    const auto part = [&](int which) {
        return segment.span.intersection({double(which) * epochSeconds, epochSeconds});
    };
    const auto isRemainder = [&](int which) { return part(which).durationSeconds <= epochSeconds / 2.0; };
    if (isRemainder(row))
        return {};
    return TimeSpan::between(isRemainder(row - 1) ? segment.span.onsetSeconds : part(row).onsetSeconds,
                             isRemainder(row + 1) ? segment.span.endSeconds() : part(row).endSeconds());
}

/// Two epochs in a row at `threshold` start a run, since one alone is more often chance or artefact than not.
/// It then spreads both ways while they stay at `floor`.
std::vector<EpochRun> epochRunsFrom(double threshold, double floor, const Segment& segment,
                                    std::span<const float> confidences, int longestPause) {
    const int end = std::min(int(confidences.size()), int(segment.span.endSeconds() / epochSeconds) + 1);
    std::vector<int> judged;
    for (int row = int(segment.span.onsetSeconds / epochSeconds); row < end; ++row) {
        if (!std::isnan(confidences[row]) && !epochSpanIn(segment, row).empty())
            judged.push_back(row);
    }
    const bool oneIsEnough = judged.size() == 1 && confidences.size() <= 3;
    std::vector<EpochRun> runs;
    for (std::size_t next = 0; next < judged.size();) {
        std::vector<int> streak;
        bool started = false;
        for (; next < judged.size() && confidences[judged[next]] >= floor; ++next) {
            const int row = judged[next];
            if (!streak.empty() && row - streak.back() > longestPause + 1)
                break;
            const bool seconded = streak.empty() ? oneIsEnough : confidences[streak.back()] >= threshold;
            started = started || (seconded && confidences[row] >= threshold);
            streak.push_back(row);
        }
        next += std::size_t(streak.empty());
        if (!started)
            continue;
        if (runs.empty() || streak.front() - runs.back().rows.back() > longestPause + 1)
            runs.emplace_back();
        runs.back().rows.insert(runs.back().rows.end(), streak.begin(), streak.end());
    }
    for (EpochRun& run : runs) {
        run.span = TimeSpan::between(epochSpanIn(segment, run.rows.front()).onsetSeconds,
                                     epochSpanIn(segment, run.rows.back()).endSeconds());
        run.confidence = medianOver(
            run.rows, [&](int row) { return confidences[row] >= threshold ? confidences[row] : NAN; });
    }
    return runs;
}

} // namespace

std::vector<EpochPlace> epochPlaces(const ChunkPlace& chunk) {
    const double segmentFirst = std::ceil(chunk.segment.span.onsetSeconds - 0.5);
    const double segmentEnd = std::ceil(chunk.segment.span.endSeconds() - 0.5);
    const double length = std::min(double(epochSeconds), segmentEnd - segmentFirst);
    std::vector<EpochPlace> places;
    if (length < shortestEpochSeconds)
        return places;
    const int end = chunk.firstSecond + chunk.secondCount;
    for (int first = chunk.firstSecond; first < end;) {
        const int next = std::min(end, (first / epochSeconds + 1) * epochSeconds);
        places.push_back({first, next - first, {std::min(double(first), segmentEnd - length), length}});
        first = next;
    }
    return places;
}

std::vector<EpochPlace> epochPlaces(const Chunk& chunk) {
    return epochPlaces({chunk.segment(), chunk.firstSecond(), chunk.secondCount()});
}

int epochCount(const Recording& recording) {
    return int(std::ceil(recording.durationSeconds() / epochSeconds));
}

std::vector<int> epochRowsOf(const Recording& recording) {
    std::vector<int> rows;
    for (const ChunkPlace& chunk : planChunks(recording)) {
        for (const EpochPlace& place : epochPlaces(chunk)) {
            if (place.secondCount >= shortestEpochSeconds)
                rows.push_back(place.row());
        }
    }
    return rows;
}

TimeSpan measuredSpan(const Segment& segment, const EpochPlace& place) {
    return place.secondCount >= shortestEpochSeconds ? epochSpanIn(segment, place.row()) : TimeSpan();
}

std::vector<EpochRun> epochRuns(const Recording& recording, std::span<const float> confidences,
                                double threshold) {
    // 20 s in a routine recording and 7 minutes in a day's, so that the list stays short in both.
    const int longestPause = std::max(2, int(confidences.size()) / 200);
    const double floor = 0.7 * threshold;
    std::vector<EpochRun> all;
    for (const Segment& segment : recording.segments) {
        const std::vector<EpochRun> strong =
            epochRunsFrom(threshold, floor, segment, confidences, longestPause);
        all.insert(all.end(), strong.begin(), strong.end());
        for (EpochRun& weak : epochRunsFrom(floor, floor, segment, confidences, longestPause)) {
            const auto overlaps = [&](const EpochRun& run) { return run.span.touches(weak.span); };
            weak.confidence = std::min(weak.confidence, 0.99 * threshold);
            if (std::ranges::none_of(strong, overlaps))
                all.push_back(std::move(weak));
        }
    }
    return all;
}

} // namespace nasion
