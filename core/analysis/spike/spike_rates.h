#pragma once

#include "core/analysis/result.h"

namespace nasion {

/// The track `spike_density`: the `reported` spikes a minute, over the seconds that have a score.
Track spikeDensity(const Track& scores, std::span<const Finding> reported);

/// Their count, rate and groups, for the summary file.
QJsonObject spikeSummary(std::span<const Finding> reported, double analysedSeconds);

} // namespace nasion
