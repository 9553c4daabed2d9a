#pragma once

#include "core/base/random.h"
#include "core/recording/recording.h"

namespace nasion::seizure {

/// Where a second of training signal came from, which decides its class and its fold.
struct Origin {
    int item = 0;
    int second = 0;
    /// How long the seizure that holds it lasts; 0 outside seizures.
    double seizureSeconds = 0;
};

/// Whole seconds of the 18 pairs of the double banana, unfiltered. A missing pair is zero.
struct Clip {
    SignalBlock pairs;
    std::vector<Origin> origins;

    int secondCount() const { return int(origins.size()); }
    Clip slice(int firstSecond, int count) const;
    Recording recording() const;
};

/// `span` holds whole seconds of one segment.
Clip readClip(const Recording& recording, int item, std::span<const TimeSpan> seizures, const TimeSpan& span);

/// One after the other. They overlap in a cross-fade of one second, which counts as the second clip's.
Clip joinClips(const Clip& first, const Clip& second);

/// As another person on another machine might give it: larger or smaller, faster or slower, through other
/// filters, and with pairs missing.
void distortClip(Clip& clip, Random& random);

} // namespace nasion::seizure
