#pragma once

#include "core/base/signal_block.h"
#include "core/signal/iir_design.h"

namespace nasion {

/// Filters every channel forwards, then backwards, so that no wave moves in time. Both ends of the block
/// hold the filter's settling: read a margin, and cut it off afterwards.
void filterZeroPhase(SignalBlock& block, const FilterCascade& cascade);

} // namespace nasion
