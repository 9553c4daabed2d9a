#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/model.h"

namespace nasion {

/// The analysis "abnormal": a score for every 10 s epoch, the stretches where it is high, and one probability
/// for the recording. Throws when the model's content does not fit.
std::shared_ptr<const Analysis> makeAbnormalAnalysis(const Model& model);

} // namespace nasion
