#pragma once

#include "core/analysis/analysis.h"

namespace nasion {

/// Measures over the whole recording, for reading at a glance. It raises no finding.
std::shared_ptr<const Analysis> makeTrendsAnalysis();

} // namespace nasion
