#pragma once

#include "core/study/spike/trials.h"

namespace nasion {

/// Trials as the feature cache keeps them, and back.
ItemFeatures storedTrials(const std::vector<Trial>& trials);
ItemTrials restoredTrials(const ItemFeatures& stored);

} // namespace nasion
