#pragma once

#include "core/analysis/analysis.h"

namespace nasion {

/// The analysis "quality": it keeps what the judgement of the signal found, and tells the reader. It raises
/// no finding.
std::shared_ptr<const Analysis> makeQualityAnalysis();

} // namespace nasion
