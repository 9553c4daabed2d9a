#pragma once

#include "core/analysis/analysis.h"

namespace nasion {

/// The analysis "background": slowing, asymmetry and suppression, by fixed rules on the double banana.
std::shared_ptr<const Analysis> makeBackgroundAnalysis();

} // namespace nasion
