#pragma once

#include "core/analysis/analysis.h"

namespace nasion {

/// Needs no model: the suppression ratio and continuity of the whole recording, and the quantifiers of nine
/// clean stretches. docs/guide/coma.md lists the fields of its summary.
std::shared_ptr<const Analysis> makeQuantifierAnalysis();

} // namespace nasion
