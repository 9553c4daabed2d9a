#include "core/engine/cached_analysis.h"

#include "core/engine/result_cache.h"

namespace nasion {

namespace {

std::vector<AnalysisResult> findAll(ResultCache& cache, const Analyses& analyses) {
    std::vector<AnalysisResult> known;
    for (const auto& analysis : analyses) {
        const AnalysisInfo info = analysis->info();
        known.push_back(cache.find(info).value_or(AnalysisResult()));
        known.back().info = info;
    }
    return known;
}

} // namespace

std::vector<AnalysisResult> cachedResults(const Recording& recording, const Analyses& analyses,
                                          const Progress& progress) {
    ResultCache cache(recording, progress.silent());
    return findAll(cache, analyses);
}

std::vector<AnalysisResult> runAnalysesCached(const Recording& recording, const Analyses& analyses,
                                              const Progress& progress, const RunOptions& options) {
    ResultCache cache(recording, progress.silent());
    std::vector<AnalysisResult> known = findAll(cache, analyses);
    Analyses uncached;
    for (std::size_t index = 0; index < analyses.size(); ++index) {
        if (known[index].state == AnalysisState::Running)
            uncached.push_back(analyses[index]);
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
