#pragma once

#include "core/study/task.h"

namespace nasion {

/// Outcome from nine stretches, by quantifiers, echo state networks or 3-D CNNs (Bissaro 2021).
std::shared_ptr<const Task> makeComaTask();

/// `task` with the coma task's models as further presets, since they take any labelled recordings.
std::shared_ptr<const Task> withStretchModels(std::shared_ptr<const Task> task);

} // namespace nasion
