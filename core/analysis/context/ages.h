#pragma once

#include "core/analysis/result.h"
#include "core/recording/recording.h"

namespace nasion {

/// Completes "Not analysed, because ..."; empty when the analysis can speak for the patient's age.
QString whyNotAtAge(const Recording& recording, const AnalysisInfo& info);

/// Completes "patients ...": "aged 18 years or more". Empty when the range has no limit.
QString ageRangeText(const AgeRange& ages);

/// The range of a model that was trained on people of these ages.
AgeRange agesSpokenFor(std::span<const double> trainedOnYears);

} // namespace nasion
