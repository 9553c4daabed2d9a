#pragma once

#include "core/analysis/spike/candidate.h"

#include <bitset>

namespace nasion {

/// The six criteria of the IFCN glossary, of which four define an epileptiform discharge.
enum class Criterion { Pointed, UnlikeBackground, Asymmetric, SlowWave, DisturbedBackground, Field };
using Criteria = std::bitset<6>;

Criteria criteriaMet(const Candidate& candidate);
/// A few words, for a list: "slow wave after it".
QString criterionName(Criterion criterion);

/// A transient that is no discharge.
enum class Mimic { None, Blink, EyeMovement, Heartbeat, Muscle, Pop };

/// What the wave's own form suggests. It labels training patterns, and is part of how a model without trees
/// scores. What a reader is shown comes from the judgement of the signal; see spike_quality.h.
Mimic mimicOf(const Candidate& candidate);

} // namespace nasion
