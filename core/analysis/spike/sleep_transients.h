#pragma once

#include "core/analysis/result.h"
#include "core/analysis/spike/candidate.h"

namespace nasion {

/// The sharp waves of normal sleep.
enum class SleepTransient {
    None,
    /// Also the sharp part of a K-complex.
    VertexWave,
    /// One wave of a spindle.
    SpindleWave,
    /// A positive occipital sharp transient of sleep.
    OccipitalWave,
};

/// The one whose form and field the candidate has, whatever the patient's state.
SleepTransient sleepTransientLike(const Candidate& candidate);

/// Notes the likeness in a discharge's finding, until the state is known.
void noteSleepTransient(Finding& discharge, SleepTransient like);

/// While the spike analysis concludes: where the patient sleeps, the discharges that were so noted fall below
/// the default sensitivity, and say why. Gives how many had been above it.
int discountSleepTransients(AnalysisResult& spikes);

} // namespace nasion
