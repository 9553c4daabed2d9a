#pragma once

#include "core/analysis/result.h"
#include "core/recording/recording.h"

namespace nasion {

/// Completes "Not analysed, because ..."; empty when the analysis can speak for the patient's age.
QString whyNotAtAge(const Recording& recording, const AnalysisInfo& info);

} // namespace nasion
