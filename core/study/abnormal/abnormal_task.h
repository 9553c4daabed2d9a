#pragma once

#include "core/study/task.h"

namespace nasion {

/// Normal against abnormal recordings, from microstates, spectra and connectivity.
std::shared_ptr<const Task> makeAbnormalTask();

} // namespace nasion
