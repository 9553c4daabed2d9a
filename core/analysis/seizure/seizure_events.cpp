#include "core/analysis/seizure/seizure_events.h"

#include <algorithm>
#include <cmath>

namespace nasion::seizure {
namespace {

constexpr double briefDeviationSeconds = 1;
constexpr double longDeviationSeconds = 10;
constexpr float reportedScore = 0.5F;
constexpr float weakScore = 0.15F;
constexpr int shortestRunSeconds = 2;
/// A pause this short never ends a run. One up to the longer limit does so only if the score falls
/// below `pauseScore`.
constexpr int briefPauseSeconds = 3;
constexpr int longPauseSeconds = 10;
constexpr float pauseScore = 0.3F;

/// Over the values that exist, so that neither a file's edge nor a flat stretch counts for anything.
std::vector<float> gaussianMean(std::span<const float> values, double deviationSeconds) {
    const auto reach = int(3 * deviationSeconds);
    std::vector<float> weights;
    for (int offset = 0; offset <= reach; ++offset)
        weights.push_back(float(std::exp(-offset * offset / (2 * deviationSeconds * deviationSeconds))));
    const int count = int(values.size());
    std::vector<float> means(count, NAN);
    for (int second = 0; second < count; ++second) {
        if (std::isnan(values[second]))
            continue;
        float sum = 0;
        float total = 0;
        for (int other = std::max(0, second - reach); other <= std::min(count - 1, second + reach); ++other) {
            if (!std::isnan(values[other])) {
                sum += weights[std::abs(other - second)] * values[other];
                total += weights[std::abs(other - second)];
            }
        }
        means[second] = sum / total;
    }
    return means;
}

bool isPause(std::span<const float> between) {
    const float least = between.size() <= briefPauseSeconds ? 0 : pauseScore;
    return between.size() <= longPauseSeconds &&
           std::ranges::all_of(between, [least](float score) { return score >= least; });
}

std::vector<ScoreRun> runsFrom(std::span<const float> scores, float level) {
    std::vector<ScoreRun> runs;
    for (int first = 0, end = 0; first < std::ssize(scores); first = end + 1) {
        float confidence = 0;
        for (end = first; end < std::ssize(scores) && scores[end] >= level; ++end) {
            if (end > first)
                confidence = std::max(confidence, std::min(scores[end - 1], scores[end]));
        }
        if (end - first < shortestRunSeconds)
            continue;
        const int lastEnd = runs.empty() ? 0 : runs.back().first + runs.back().count;
        if (!runs.empty() && isPause(scores.subspan(lastEnd, first - lastEnd)))
            runs.back() = {runs.back().first, end - runs.back().first,
                           std::max(runs.back().confidence, confidence)};
        else
            runs.push_back({first, end - first, confidence});
    }
    return runs;
}

} // namespace

std::vector<float> smoothEvidence(std::span<const float> evidence) {
    // Bounded, so that a certain seizure does not spill into the minute around it.
    std::vector<float> bounded(evidence.size());
    std::ranges::transform(evidence, bounded.begin(),
                           [](float odds) { return std::clamp(odds, -4.0F, 3.0F); });
    const std::vector<float> brief = gaussianMean(evidence, briefDeviationSeconds);
    std::vector<float> scores = gaussianMean(bounded, longDeviationSeconds);
    for (std::size_t second = 0; second < scores.size(); ++second) {
        // A second that passes the threshold stands alone, which keeps short seizures and sharp onsets.
        // Below it, the surroundings take over: they carry a seizure through its quieter seconds.
        const float alone = std::min(brief[second], 4 * brief[second]);
        const float surrounded = 0.25F * brief[second] + 0.75F * scores[second];
        scores[second] = 1 / (1 + std::exp(-std::max(alone, surrounded)));
    }
    return scores;
}

std::vector<ScoreRun> findRuns(std::span<const float> scores) {
    std::vector<ScoreRun> runs = runsFrom(scores, reportedScore);
    std::ranges::copy_if(runsFrom(scores, weakScore), std::back_inserter(runs),
                         [](const ScoreRun& run) { return run.confidence < reportedScore; });
    std::ranges::sort(runs, {}, &ScoreRun::first);
    return runs;
}

} // namespace nasion::seizure
