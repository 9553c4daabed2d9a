#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/model.h"

namespace nasion {

/// Runs a model of nine stretches, under the id of its task: "coma" or "abnormal". The stretches, their votes
/// and the verdict are in its summary (see docs/guide/coma.md); only "abnormal" also gives findings.
std::shared_ptr<const Analysis> makeStretchAnalysis(const Model& model);

/// Among the limits on a model's card, this sentence is repeated beside each of its verdicts.
QString noBetterThanChance();

} // namespace nasion
