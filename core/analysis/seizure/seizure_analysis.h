#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/model.h"

namespace nasion {

/// The analysis "seizure": a score for each second in the track "seizure", and findings of the type "sz".
/// Throws when the model's content is not a seizure model's.
std::shared_ptr<const Analysis> makeSeizureAnalysis(const Model& model);

} // namespace nasion
