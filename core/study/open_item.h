#pragma once

#include "core/base/progress.h"
#include "core/recording/recording.h"
#include "core/study/dataset.h"

namespace nasion {

/// How a task opens a recording: with its review and its age. Throws when the review cannot be used.
Recording openItem(const DatasetItem& item, const Progress& progress = {});

} // namespace nasion
