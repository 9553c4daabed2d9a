#include "core/analysis/analysis_kinds.h"

#include "core/analysis/coma/quantifier_analysis.h"
#include "core/analysis/coma/stretch_analysis.h"
#include "core/base/tr.h"

namespace nasion {

std::vector<AnalysisKind> analysisKinds() {
    std::vector<AnalysisKind> kinds;
    kinds.push_back({"quantifiers", Tr::tr("Quantifiers"), {}, "coma", true, [](const Model&) {
                         return makeQuantifierAnalysis();
                     }});
    kinds.push_back({"coma", Tr::tr("Coma outcome"), "coma", "coma", false, makeStretchAnalysis});
    return kinds;
}

} // namespace nasion
