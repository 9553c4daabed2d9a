#pragma once

#include "core/recording/derivation.h"

namespace nasion {

/// The channels that the derivations use, each once, in rising order.
std::vector<int> channelsUsedBy(std::span<const Derivation> derivations);

/// `span` of the channels, from one segment, which is mirrored where the span goes beyond it. They come
/// at `rateHz`, or with 0 at the highest of their own rates. The first sample is the nearest to the onset.
SignalBlock readChannels(const Recording& recording, std::span<const int> channels, const Segment& segment,
                         const TimeSpan& span, double rateHz = 0);

/// A row for each derivation, from a block that holds `channels`. A missing derivation's row is zero.
SignalBlock combineChannels(const SignalBlock& block, std::span<const int> channels,
                            std::span<const Derivation> derivations);

/// readChannels, then combineChannels. To filter, read `span.widened(...)` and slice afterwards.
SignalBlock readDerivations(const Recording& recording, std::span<const Derivation> derivations,
                            const Segment& segment, const TimeSpan& span, double rateHz = 0);

} // namespace nasion
