#pragma once

#include "core/analysis/seizure/seizure_model.h"
#include "core/study/evaluation.h"
#include "core/study/sweep_plan.h"

/// The protocol of Nascimento (2021): as many seconds without seizure as with, each classified alone.
namespace nasion::seizure {

/// What is done to the three moments before a classifier: "none", "pca", "whitened" or "log".
const QStringList& momentTransforms();
/// The sweep's names for the moments after each of those.
const QStringList& momentFeatureSets();

SeizureModel trainOnMoments(Study& study, const Progress& progress);
/// Unless the study asks for the mixed split alone, that split's accuracy and AUC stand beside its own.
Evaluation evaluateMoments(Study& study, const Progress& progress);
SweepPlan planWindowSweep(Study& study, const Progress& progress);

} // namespace nasion::seizure
