#pragma once

#include "core/base/signal_block.h"

namespace nasion {

/// The block at another rate, with no delay and no aliasing; its first sample keeps its time. It passes
/// 91 % of the lower Nyquist frequency. About 100 samples of the lower rate at each end are unsettled.
SignalBlock resample(const SignalBlock& block, double rateHz);

} // namespace nasion
