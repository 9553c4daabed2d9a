#pragma once

#include "core/analysis/chunk.h"
#include "core/analysis/result.h"

// How any analysis tells its reader what it left out, and why.
namespace nasion {

/// A working track that holds `faultsAt(second)` for each second of the chunk.
Track faultTrack(const Chunk& chunk, const QString& name, const std::function<Faults(int second)>& faultsAt);
/// None for NaN.
Faults faultsOfValue(float value);
/// All that such a track holds.
Faults faultsInTrack(const Track& track);

/// Completes "Not analysed, because ...", for a recording that these faults leave nothing of.
QString whyNothingIsLeft(Faults faults);

} // namespace nasion
