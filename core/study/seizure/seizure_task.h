#pragma once

#include "core/study/task.h"

namespace nasion {

std::shared_ptr<const Task> makeSeizureTask();

} // namespace nasion
