#pragma once

#include "core/analysis/chunk.h"
#include "core/analysis/result.h"

namespace nasion {

/// Suppression and burst-suppression of 10 s or more, from the result's backgroundVoltageTrack.
std::vector<Finding> suppressionFindings(const Recording& recording, const AnalysisResult& result);

} // namespace nasion
