#include "core/analysis/analysis_kinds.h"

#include "core/base/tr.h"

namespace nasion {

std::vector<AnalysisKind> analysisKinds() {
    std::vector<AnalysisKind> kinds;
    return kinds;
}

} // namespace nasion
