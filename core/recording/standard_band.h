#pragma once

#include "core/base/signal_block.h"
#include "core/base/time_span.h"

namespace nasion {

/// Every source is brought to this rate and band, or a model would learn which machine made a recording.
constexpr int standardRateHz = 128;
constexpr double standardLowHz = 0.5;
constexpr double standardHighHz = 40;

/// `recorded` holds `span`, which is whole seconds. Some seconds at each end are unsettled.
SignalBlock toStandardBand(const SignalBlock& recorded, const TimeSpan& span);

} // namespace nasion
