#pragma once

#include "core/analysis/model.h"
#include "core/study/task.h"

namespace nasion {

/// Trains on the study's recordings, less those that its data set keeps for evaluation, and completes the
/// card. `evaluation` is the same study's, or null when there was none. `card` holds texts from a recipe.
Model trainModel(const Task& task, Study& study, const Evaluation* evaluation, const QJsonObject& card,
                 const Progress& progress);

} // namespace nasion
