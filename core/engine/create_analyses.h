#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/model.h"

namespace nasion {

/// The ids of the analyses that run on opening.
QStringList defaultAnalysisIds();

/// The analyses with these ids, in the order of their registration. Each uses the model of its task from
/// `models`, or else the library's. One that has no sound model reports that as its obstacle.
Analyses createAnalyses(const QStringList& ids, std::span<const Model> models = {});

} // namespace nasion
