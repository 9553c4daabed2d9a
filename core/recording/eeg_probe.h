#pragma once

#include "core/recording/recording.h"

namespace nasion {

/// A few seconds of the EEG channels, from places spread over a recording. Reading them takes a time that
/// does not depend on its length.
struct EegProbe {
    /// Those in microvolts and at the rate of the first; electrodes come first when there are many.
    std::vector<int> channels;
    /// One block for each place, with a row for each channel.
    std::vector<SignalBlock> recorded;
    /// The same from 3 to 25 Hz, where neither drift nor mains counts.
    std::vector<SignalBlock> banded;
};

EegProbe probeEeg(const Recording& recording);

} // namespace nasion
