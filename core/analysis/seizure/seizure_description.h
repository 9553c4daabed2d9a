#pragma once

#include "core/analysis/result.h"
#include "core/analysis/seizure/measures.h"

namespace nasion::seizure {

/// A working track, with what each of the chunk's seconds needs to be described: the pairs with the
/// strongest rhythm, and that rhythm.
Track rhythmTrack(const Chunk& chunk, const Measures& measures);
inline const QString rhythmTrackName = QStringLiteral("seizure_rhythm");

/// Gives a finding its leading channels and its reason.
void describeSeizure(Finding& finding, const Track& rhythm);

} // namespace nasion::seizure
