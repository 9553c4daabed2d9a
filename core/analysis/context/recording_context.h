#pragma once

#include "core/analysis/result.h"

namespace nasion {

enum class Vigilance { Undetermined, Awake, Asleep };

/// The score `asleep` means asleep from the first up, awake up to the second, and undetermined between.
constexpr float asleepFromScore = 0.5F;
constexpr float awakeUpToScore = 0.1F;

Vigilance vigilanceOfScore(float score);

/// What is known only once a whole recording has been seen. A chunk knows the signal's quality itself.
struct RecordingContext {
    /// A score for each second.
    Track asleep;
};

/// For an analysis that readsContext(), while it concludes. Undetermined where nothing is known.
Vigilance vigilanceAt(const AnalysisResult& result, double seconds);

} // namespace nasion
