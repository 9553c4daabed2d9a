#pragma once

#include "core/analysis/result.h"

namespace nasion {

/// The spike analysis's result as if the seizures had not been recorded: its findings are the other spikes,
/// in their order and grouped anew, its density counts only those, and its scores leave out the seizures'
/// seconds. `seizures` are sorted by onset.
AnalysisResult interictalSpikes(const AnalysisResult& spikes, std::span<const TimeSpan> seizures);

/// The count, rate and groups of such a result, for the summary file, with `interictal_s`.
QJsonObject interictalSummary(const AnalysisResult& interictal);

} // namespace nasion
