#pragma once

#include "core/recording/quality/quality_map.h"

namespace nasion {

/// The one judgement of the signal, with what the recording's conditions state. The blocks hold the same
/// whole seconds: `recorded` has `channels` as the file has them, `banded` is that from toStandardBand, and
/// so is `ecg`, which may be empty. A second's faults depend on the signal up to `judgedReachSeconds` around
/// it.
QualityMap judgeSignal(const Recording& recording, std::span<const int> channels, const SignalBlock& recorded,
                       const SignalBlock& banded, const SignalBlock& ecg = {});

constexpr int judgedReachSeconds = 8;

/// Reads `span` of one segment and judges it; the map covers at least that span. A smaller reach reads less,
/// and may miss a technical stretch or a movement.
QualityMap judgeSpan(const Recording& recording, std::span<const int> channels, const Segment& segment,
                     const TimeSpan& span, int reachSeconds = judgedReachSeconds);

/// For what no single channel shows, such as the pair of two bridged electrodes.
bool isFlat(std::span<const float> microvolts);

} // namespace nasion
