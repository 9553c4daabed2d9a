#pragma once

#include "core/recording/quality/quality_map.h"

namespace nasion {

/// The one judgement of the signal, with what the recording's conditions state. Both blocks hold `channels`
/// over the same whole seconds: `recorded` as the file has them, and `banded` from toStandardBand.
QualityMap judgeSignal(const Recording& recording, std::span<const int> channels, const SignalBlock& recorded,
                       const SignalBlock& banded);

} // namespace nasion
