#include "core/analysis/context/recording_context.h"

namespace nasion {

Vigilance vigilanceOfScore(float score) {
    return score >= asleepFromScore  ? Vigilance::Asleep
           : score <= awakeUpToScore ? Vigilance::Awake
                                     : Vigilance::Undetermined;
}

Vigilance vigilanceAt(const AnalysisResult& result, double seconds) {
    return result.context ? vigilanceOfScore(result.context->asleep.valueAt(seconds))
                          : Vigilance::Undetermined;
}

} // namespace nasion
