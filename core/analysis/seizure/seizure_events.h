#pragma once

#include <span>
#include <vector>

namespace nasion::seizure {

/// The score, from 0 to 1, of each second of one unbroken stretch, from a model's evidence. NaN stays NaN.
std::vector<float> smoothEvidence(std::span<const float> evidence);

/// Seconds of one stretch that belong together.
struct ScoreRun {
    int first = 0;
    int count = 0;
    /// The highest score that it holds for two seconds on end.
    float confidence = 0;
};

/// The runs at or above 0.5, and apart from them weaker ones, which the sensitivity control can show.
/// Sorted by their first second.
std::vector<ScoreRun> findRuns(std::span<const float> scores);

} // namespace nasion::seizure
