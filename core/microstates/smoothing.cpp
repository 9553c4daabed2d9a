#include "core/microstates/smoothing.h"

#include "core/microstates/backfit.h"

namespace nasion {
namespace {

double meanResidual(std::span<const int> labels, const Matrix& correlations,
                    std::span<const float> energies) {
    double sum = 0;
    int count = 0;
    for (int sample = 0; sample < std::ssize(labels); ++sample) {
        if (labels[sample] == unassignedState)
            continue;
        const float correlation = correlations(labels[sample], sample);
        sum += energies[sample] * (1 - correlation * correlation);
        ++count;
    }
    return count > 0 ? sum / count : 0;
}

/// A link in the list of runs; an absorbed one has no length.
struct LinkedRun {
    int label = 0, first = 0, length = 0;
    int previous = -1, next = -1;
};

std::vector<LinkedRun> linkRuns(std::span<const int> labels) {
    std::vector<LinkedRun> runs;
    for (int sample = 0; sample < std::ssize(labels); ++sample) {
        if (const int index = int(runs.size()); runs.empty() || runs.back().label != labels[sample])
            runs.push_back({labels[sample], sample, 0, index - 1, index + 1});
        ++runs.back().length;
    }
    if (!runs.empty())
        runs.back().next = -1;
    return runs;
}

void absorbNextRun(std::vector<LinkedRun>& runs, int index) {
    LinkedRun& absorbed = runs[runs[index].next];
    runs[index].length += std::exchange(absorbed.length, 0);
    runs[index].next = absorbed.next;
    if (absorbed.next >= 0)
        runs[absorbed.next].previous = index;
}

int closestAdjacentState(const std::vector<LinkedRun>& runs, const LinkedRun& run,
                         const Matrix& correlations) {
    int closest = unassignedState;
    float least = std::numeric_limits<float>::infinity();
    for (const int neighbour : {run.previous, run.next}) {
        if (neighbour < 0 || runs[neighbour].label == unassignedState)
            continue;
        float dissimilarity = 0;
        for (const float correlation :
             rowSpan(correlations, runs[neighbour].label).subspan(run.first, run.length))
            dissimilarity += std::sqrt(2 - 2 * correlation);
        if (dissimilarity < least) {
            least = dissimilarity;
            closest = runs[neighbour].label;
        }
    }
    return closest;
}

} // namespace

// Labels change in place (Besag 1986). The paper changes all at once, which can swing between two states for
// ever; this way each change lowers the same cost, so it settles.
void smoothInWindows(std::span<int> labels, const Matrix& correlations, std::span<const float> energies,
                     int halfWindow, double strength) {
    const int count = int(labels.size());
    const double noise = meanResidual(labels, correlations, energies);
    std::vector<char> unsettled(count, 1);
    for (int sweep = 0, changes = 1; noise > 0 && changes > 0 && sweep < 100; ++sweep) {
        changes = 0;
        // Its first cell counts the unassigned.
        std::vector<int> window(correlations.rows() + 1);
        for (int sample = 0; sample < std::min(halfWindow, count); ++sample)
            ++window[labels[sample] + 1];
        for (int sample = 0; sample < count; ++sample) {
            if (sample + halfWindow < count)
                ++window[labels[sample + halfWindow] + 1];
            if (sample > halfWindow)
                --window[labels[sample - halfWindow - 1] + 1];
            int& label = labels[sample];
            if (!std::exchange(unsettled[sample], 0) || label == unassignedState)
                continue;

            --window[label + 1];
            const double weight = energies[sample] / (2 * noise);
            const auto merit = [&](int map) {
                return weight * correlations(map, sample) * correlations(map, sample) +
                       strength * window[map + 1];
            };
            const int before = label;
            for (int map = 0; map < correlations.rows(); ++map)
                label = merit(map) > merit(label) ? map : label;
            ++window[label + 1];
            if (label != before) {
                ++changes;
                std::fill(unsettled.begin() + std::max(0, sample - halfWindow),
                          unsettled.begin() + std::min(count, sample + halfWindow + 1), 1);
            }
        }
    }
}

void dissolveShortRuns(std::span<int> labels, const Matrix& correlations, int minimumSamples) {
    if (minimumSamples < 2)
        return;
    std::vector<LinkedRun> runs = linkRuns(labels);
    // Runs only grow, so a queue for each length yields the shortest first with no sorting.
    std::vector<std::vector<int>> queues(minimumSamples);
    const auto enqueue = [&](int index) {
        if (runs[index].length < minimumSamples && runs[index].label != unassignedState)
            queues[runs[index].length].push_back(index);
    };
    for (int index = 0; index < std::ssize(runs); ++index)
        enqueue(index);

    for (int length = 1; length < minimumSamples; ++length) {
        for (int index : queues[length]) {
            LinkedRun& run = runs[index];
            if (run.length != length)
                continue;
            run.label = closestAdjacentState(runs, run, correlations);
            if (run.next >= 0 && runs[run.next].label == run.label)
                absorbNextRun(runs, index);
            if (run.previous >= 0 && runs[run.previous].label == run.label) {
                index = run.previous;
                absorbNextRun(runs, index);
            }
            enqueue(index);
        }
    }
    for (const LinkedRun& run : runs)
        std::fill_n(labels.begin() + run.first, run.length, run.label);
}

} // namespace nasion
