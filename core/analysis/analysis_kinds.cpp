#include "core/analysis/analysis_kinds.h"

#include "core/analysis/abnormal/abnormal_analysis.h"
#include "core/analysis/abnormal/background_analysis.h"
#include "core/analysis/coma/quantifier_analysis.h"
#include "core/analysis/coma/stretch_analysis.h"
#include "core/analysis/quality/quality_analysis.h"
#include "core/analysis/seizure/seizure_analysis.h"
#include "core/analysis/sleep/sleep_analysis.h"
#include "core/analysis/spike/spike_analysis.h"
#include "core/analysis/trends/trends_analysis.h"
#include "core/base/tr.h"

namespace nasion {

std::vector<AnalysisKind> analysisKinds() {
    const auto withoutModel = [](auto make) { return [make](const Model&) { return make(); }; };
    return {
        {"seizure", Tr::tr("Seizures"), "seizure", "seizure", true, makeSeizureAnalysis},
        {"spike", Tr::tr("Spikes"), "spike", "spike", true, makeSpikeAnalysis},
        {"abnormal", Tr::tr("Abnormal background"), "abnormal", "abnormal", true, makeAbnormalAnalysis},
        {"background",
         Tr::tr("Slowing, asymmetry and suppression"),
         {},
         "abnormal",
         true,
         withoutModel(makeBackgroundAnalysis)},
        {"quantifiers", Tr::tr("Quantifiers"), {}, "coma", true, withoutModel(makeQuantifierAnalysis), false},
        {"coma", Tr::tr("Coma outcome"), "coma", "coma", false, makeStretchAnalysis, false},
        {"trends", Tr::tr("Trends"), {}, {}, true, withoutModel(makeTrendsAnalysis), false},
        // Context comes last, so that the other columns of the scores keep their places.
        {"sleep",
         Tr::tr("Awake or asleep"),
         {},
         "trends",
         true,
         withoutModel(makeSleepAnalysis),
         false,
         true},
        {"quality",
         Tr::tr("Signal quality"),
         {},
         "trends",
         true,
         withoutModel(makeQualityAnalysis),
         false,
         true},
    };
}

namespace {

const AnalysisKind* kindOfAnalysis(const AnalysisInfo& info) {
    // Views ask often, and only the titles could change.
    static const std::vector<AnalysisKind> kinds = analysisKinds();
    const auto kind = std::ranges::find(kinds, info.id, &AnalysisKind::id);
    return kind == kinds.end() ? nullptr : &*kind;
}

} // namespace

bool raisesFindings(const AnalysisInfo& info) {
    const AnalysisKind* kind = kindOfAnalysis(info);
    return kind == nullptr || kind->raisesFindings;
}

bool isContext(const AnalysisInfo& info) {
    const AnalysisKind* kind = kindOfAnalysis(info);
    return kind != nullptr && kind->isContext;
}

} // namespace nasion
