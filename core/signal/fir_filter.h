#pragma once

#include "core/base/signal_block.h"

namespace nasion {

/// A Hamming-window band-pass that passes `lowHz` to `highHz`, with the transition widths that EEGLAB and
/// MNE choose by default. A side is left open when its edge is 0, or not below half the rate.
std::vector<float> hammingBandPass(double lowHz, double highHz, double rateHz);

/// Convolves every channel with an odd number of symmetric taps, with no delay. The ends are mirrored, so
/// only samples at least half the taps from an end are exact.
void filterFir(SignalBlock& block, std::span<const float> taps);

} // namespace nasion
