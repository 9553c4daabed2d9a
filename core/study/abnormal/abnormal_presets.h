#pragma once

#include "core/study/task.h"

namespace nasion {

std::vector<TaskOption> abnormalOptions();
/// "recommended", and the theses: "published" (Küster 2022) and "published-2" (Nascimento 2024).
std::vector<TaskPreset> abnormalPresets();

} // namespace nasion
