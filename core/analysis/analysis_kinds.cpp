#include "core/analysis/analysis_kinds.h"

#include "core/analysis/abnormal/abnormal_analysis.h"
#include "core/analysis/abnormal/background_analysis.h"
#include "core/analysis/coma/quantifier_analysis.h"
#include "core/analysis/coma/stretch_analysis.h"
#include "core/analysis/seizure/seizure_analysis.h"
#include "core/analysis/spike/spike_analysis.h"
#include "core/analysis/trends/trends_analysis.h"
#include "core/base/tr.h"

namespace nasion {

std::vector<AnalysisKind> analysisKinds() {
    std::vector<AnalysisKind> kinds;
    kinds.push_back({"seizure", Tr::tr("Seizures"), "seizure", "seizure", true, makeSeizureAnalysis});
    kinds.push_back({"spike", Tr::tr("Spikes"), "spike", "spike", true, makeSpikeAnalysis});
    kinds.push_back(
        {"abnormal", Tr::tr("Abnormal background"), "abnormal", "abnormal", true, makeAbnormalAnalysis});
    kinds.push_back(
        {"background", Tr::tr("Slowing, asymmetry and suppression"), {}, "abnormal", true, [](const Model&) {
             return makeBackgroundAnalysis();
         }});
    kinds.push_back({"quantifiers",
                     Tr::tr("Quantifiers"),
                     {},
                     "coma",
                     true,
                     [](const Model&) { return makeQuantifierAnalysis(); },
                     false});
    kinds.push_back({"coma", Tr::tr("Coma outcome"), "coma", "coma", false, makeStretchAnalysis, false});
    kinds.push_back({"trends",
                     Tr::tr("Trends"),
                     {},
                     {},
                     true,
                     [](const Model&) { return createTrendsAnalysis(); },
                     false});
    return kinds;
}

bool raisesFindings(const AnalysisInfo& info) {
    return std::ranges::none_of(analysisKinds(), [&](const AnalysisKind& kind) {
        return kind.id == info.id && !kind.raisesFindings;
    });
}

} // namespace nasion
