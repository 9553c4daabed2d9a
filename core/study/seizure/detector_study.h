#pragma once

#include "core/analysis/seizure/seizure_model.h"
#include "core/study/evaluation.h"

namespace nasion::seizure {

SeizureModel trainDetector(Study& study, const Progress& progress);

/// Each fold's model reads its test recordings whole, through the analysis that the window runs.
Evaluation evaluateDetector(Study& study, const Progress& progress);

/// Seconds, in the classes "seizure-free" and "seizure". Throws, saying how to mark them, when no second is
/// in a seizure.
Cases secondCases(std::vector<Case> seconds, const Dataset& dataset);

} // namespace nasion::seizure
