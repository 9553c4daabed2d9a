#pragma once

#include "core/recording/eeg_probe.h"

namespace nasion {

/// Many systems store their reference electrode as a channel of zeros, and some store a dead electrode so.
/// Sets `isStoredReference` on the channel of zeros that the labels or the other channels' field show to be
/// the reference.
void findStoredReference(Recording& recording, const EegProbe& probe);

} // namespace nasion
