#pragma once

#include "core/base/random.h"
#include "core/recording/recording.h"

// Altered copies of a training recording, from which a model learns what not to go by.
namespace nasion {

const Segment& longestSegmentOf(const Recording& recording);

/// Its first minutes, played at two thirds of their speed: the electrodes, or with `banana` the pairs.
Recording slowedCopyOf(const Recording& recording, bool banana);

/// The double banana of a random stretch of at most `seconds`, as another laboratory might have recorded it:
/// with other filters, noise, drift, ECG, open eyes, or fewer electrodes.
Recording variedCopyOf(const Recording& recording, double seconds, Random& random);

} // namespace nasion
