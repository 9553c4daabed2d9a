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

/// What simple rules make of a transient that is no discharge.
enum class Mimic { None, Blink, EyeMovement, Heartbeat, Muscle, Pop };

Mimic mimicOf(const Candidate& candidate);

} // namespace nasion
