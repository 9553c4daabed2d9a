#pragma once

#include "core/analysis/chunk.h"
#include "core/analysis/result.h"

// The one estimator of the posterior dominant rhythm, for the background rules and the spectra alike.
namespace nasion {

struct PosteriorRhythm {
    /// NaN when none stands out.
    double hz = NAN;
    double leftHz = NAN;
    double rightHz = NAN;
    /// The epochs of 10 s that each show it. None when it stands out only in the mean of all.
    std::vector<int> rows = {};
    /// How many epochs it was looked for in.
    int epochsRead = 0;
    /// It was read with the eyes stated open, which is no fair test of its frequency.
    bool eyesOpen = false;
};

/// The pairs that it is read from: those that end at O1 and O2, or else at the parietals.
std::vector<int> posteriorPairs(const StandardSignals& standard);

/// The strongest peak from 4 to 13.5 Hz that rises clear of its troughs, in the mean of `windowCount`
/// windows; NaN when there is none.
double rhythmPeakHz(std::span<const float> density, double binWidthHz, int windowCount);

/// The working track that posteriorRhythmOf reads, from the clean, unstimulated seconds within `span`.
Track posteriorSpectraTrack(const Chunk& chunk, const TimeSpan& span);
/// The waking rhythm at its best, since drowsiness slows it. `sleeping` is from sleepingEpochs.
PosteriorRhythm posteriorRhythmOf(const AnalysisResult& result, const std::vector<bool>& sleeping);

/// Both, in a run of its own. Nothing when the recording has no posterior pair, or the span no epoch.
std::optional<PosteriorRhythm> measurePosteriorRhythm(const Recording& recording, const TimeSpan& span,
                                                      const Progress& progress = {});

} // namespace nasion
