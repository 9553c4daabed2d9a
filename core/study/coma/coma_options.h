#pragma once

#include "core/study/task.h"

namespace nasion {

std::vector<TaskOption> comaOptions();
/// "recommended" and "published".
std::vector<TaskPreset> comaPresets();
/// One for each family of models: "quantifiers", "reservoir" and "cnn".
std::vector<TaskPreset> stretchFamilyPresets();

} // namespace nasion
