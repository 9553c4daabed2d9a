#include "core/analysis/seizure/artefact_doubt.h"

#include "core/analysis/seizure/seizure_events.h"

namespace nasion::seizure {
namespace {

/// From 1, where each pair of a chain equals the next, to -1, where each mirrors it as a loose electrode
/// makes them. The mean of two views: one in which large pairs count for more, and one in which all count the
/// same.
float fieldSmoothness(const Measures& measures, int row) {
    // Each names, with its chainNeighbour, one of the 13 links.
    constexpr std::array links{0, 1, 3, 4, 5, 7, 8, 10, 11, 13, 14, 15, 17};
    float shared = 0, power = 0, likeness = 0, count = 0;
    for (const int pair : links) {
        const float own = std::exp(measures.pairs[pair](row, Amplitude));
        const float next = std::exp(measures.pairs[chainNeighbour[pair]](row, Amplitude));
        const float product = 2 * own * next * measures.pairs[pair](row, NeighbourCorrelation);
        if (std::isnan(product))
            continue;
        shared += product;
        power += own * own + next * next;
        likeness += product / (own * own + next * next);
        ++count;
    }
    return (shared / power + likeness / count) / 2;
}

} // namespace

Track doubtTrack(const Chunk& chunk, const Measures& measures) {
    constexpr int smoothingReach = 2;
    constexpr float greatestDoubt = 1.75F;
    std::vector<float> smoothness(measures.head.rows());
    for (int row = 0; row < std::ssize(smoothness); ++row)
        smoothness[row] = fieldSmoothness(measures, row);

    Track track{.name = doubtTrackName, .firstRow = chunk.firstSecond()};
    for (int second = 0; second < chunk.secondCount(); ++second) {
        // The detector takes any change within this reach for evolution.
        Faults near;
        for (int by = -measuredContextSeconds; by <= measuredContextSeconds; ++by)
            near |= chunk.quality().anywhere(chunk.firstSecond() + second + by);
        const float needed = near.testAnyFlags(Fault::Pop | Fault::Movement) ? 0.2F : 0.1F;
        const auto around =
            std::span(smoothness)
                .subspan(second + measuredContextSeconds - smoothingReach, 2 * smoothingReach + 1);
        const float mean = std::reduce(around.begin(), around.end()) / float(around.size());
        track.values.push_back(std::isnan(mean) ? 0 : std::clamp(10 * (needed - mean), 0.0F, greatestDoubt));
    }
    return track;
}

std::vector<TimeSpan> setAsideArtefact(std::span<float> scores, std::span<const float> evidence,
                                       std::span<const float> doubts) {
    constexpr float reported = 0.5F;
    constexpr float setAside = 0.49F;
    std::vector<float> doubted(evidence.size());
    std::ranges::transform(evidence, doubts, doubted.begin(), std::minus());
    doubted = smoothEvidence(doubted);
    std::vector<TimeSpan> runs;
    for (const ScoreRun& run : findRuns(scores)) {
        const auto own = std::span(doubted).subspan(run.first, run.count);
        const auto holds = [](float first, float second) { return std::min(first, second) >= reported; };
        if (run.confidence < reported || std::ranges::adjacent_find(own, holds) != own.end())
            continue;
        for (float& score : scores.subspan(run.first, run.count))
            score = std::min(score, setAside);
        runs.push_back({double(run.first), double(run.count)});
    }
    return runs;
}

} // namespace nasion::seizure
