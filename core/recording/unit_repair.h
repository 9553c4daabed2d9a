#pragma once

#include "core/recording/eeg_probe.h"

namespace nasion {

/// Some writers put "mV" or "V" on numbers that are microvolts. When every scalp channel is far too large
/// to be EEG, reads them as microvolts and warns. It reads samples only if such a unit is declared.
void repairUnits(Recording& recording);

/// Warns when the EEG is about a thousand times too small or too large, which no repair can settle.
void doubtUnits(Recording& recording, const EegProbe& probe);
/// For when the user has given the unit.
void withdrawUnitDoubt(Recording& recording);

/// Whether the channel is read in another unit than the file declares.
bool hasReinterpretedUnit(const Channel& channel);

} // namespace nasion
