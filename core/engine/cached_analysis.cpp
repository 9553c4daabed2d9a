#include "core/engine/cached_analysis.h"

#include "core/engine/result_cache.h"

namespace nasion {

std::vector<AnalysisResult> runAnalysesCached(const Recording& recording, const Analyses& analyses,
                                              const Progress& progress, const RunOptions& options) {
    ResultCache cache(recording, progress.silent());
    std::vector<AnalysisResult> known;
    Analyses uncached;
    for (const auto& analysis : analyses) {
        const AnalysisInfo info = analysis->info();
        auto cached = cache.find(info);
        if (!cached)
            uncached.push_back(analysis);
        known.push_back(std::move(cached).value_or(AnalysisResult()));
        known.back().info = info;
    }
    if (uncached.empty())
        return known;

    const auto besideCached = [&known](std::vector<AnalysisResult> computed) {
        std::vector<AnalysisResult> all = known;
        auto next = computed.begin();
        for (AnalysisResult& result : all) {
            if (result.state == AnalysisState::Running)
                result = std::move(*next++);
        }
        return all;
    };
    RunOptions forwarding = options;
    if (options.onPartial) {
        options.onPartial(known);
        forwarding.onPartial = [&](std::vector<AnalysisResult> partial) {
            options.onPartial(besideCached(std::move(partial)));
        };
    }
    std::vector<AnalysisResult> computed = runAnalyses(recording, uncached, progress, forwarding);
    // Storing reads the whole file once more, and nobody should wait for that.
    if (options.onPartial)
        forwarding.onPartial(computed);
    for (const AnalysisResult& result : computed)
        cache.store(result);
    return besideCached(std::move(computed));
}

} // namespace nasion
