#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/model.h"

namespace nasion {

/// Finds epileptiform discharges, and the blinks and artefacts that look like them.
/// Throws when the model's content is damaged.
std::shared_ptr<const Analysis> makeSpikeAnalysis(const Model& model);

/// Completes "Not analysed, because ..."; empty when the recording has enough electrodes.
QString spikeObstacle(const Recording& recording, const StandardSignals& standard);

} // namespace nasion
