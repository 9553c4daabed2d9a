#include "core/learn/splits.h"

#include "core/base/error.h"
#include "core/base/random.h"
#include "core/base/tr.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace nasion {
namespace {

struct ExampleGroup {
    std::vector<int> examples;
    /// Its share of each class's examples.
    std::vector<double> shares;

    int mainClass() const { return int(std::ranges::max_element(shares) - shares.begin()); }
};

std::vector<ExampleGroup> collectGroups(std::span<const int> labels, std::span<const int> groups) {
    std::vector<int> classSizes(labels.empty() ? 0 : std::ranges::max(labels) + 1);
    for (const int label : labels)
        ++classSizes[label];
    std::vector<ExampleGroup> collected;
    std::map<int, std::size_t> places;
    for (int example = 0; example < std::ssize(labels); ++example) {
        const auto [place, isNew] =
            places.try_emplace(groups.empty() ? example : groups[example], places.size());
        if (isNew)
            collected.push_back({{}, std::vector<double>(classSizes.size())});
        collected[place->second].examples.push_back(example);
        collected[place->second].shares[labels[example]] += 1.0 / classSizes[labels[example]];
    }
    return collected;
}

std::vector<ExampleGroup> splittableGroups(std::span<const int> labels, std::span<const int> groups) {
    std::vector<ExampleGroup> collected = collectGroups(labels, groups);
    if (collected.size() < 2)
        throw Error(Tr::tr("too few people: at least two are needed, to test on one who was not trained on"));
    return collected;
}

Fold foldOf(const std::vector<int>& sides, int testSide, int repeat) {
    Fold fold{{}, {}, repeat};
    for (int example = 0; example < std::ssize(sides); ++example)
        (sides[example] == testSide ? fold.test : fold.train).push_back(example);
    return fold;
}

/// Large groups go first, each to the fold that has least of its classes; of equals, to the smallest.
std::vector<int> assignFolds(std::vector<ExampleGroup> groups, int foldCount, std::size_t exampleCount,
                             Random& random) {
    random.shuffle(groups);
    // Sizes are compared coarsely, or every repeat would place unequal groups in the same way.
    std::ranges::stable_sort(groups, std::greater(), [](const ExampleGroup& group) {
        return std::ilogb(std::ranges::max(group.shares));
    });
    std::vector<int> sides(exampleCount);
    std::vector<std::vector<double>> held(foldCount, std::vector<double>(groups.front().shares.size()));
    std::vector<std::size_t> sizes(foldCount);
    for (const ExampleGroup& group : groups) {
        int best = 0;
        double lowestOverlap = 0;
        for (int fold = 0; fold < foldCount; ++fold) {
            const double overlap =
                std::inner_product(group.shares.begin(), group.shares.end(), held[fold].begin(), 0.0);
            if (fold == 0 || std::pair(overlap, sizes[fold]) < std::pair(lowestOverlap, sizes[best])) {
                best = fold;
                lowestOverlap = overlap;
            }
        }
        std::ranges::transform(held[best], group.shares, held[best].begin(), std::plus());
        sizes[best] += group.examples.size();
        for (const int example : group.examples)
            sides[example] = best;
    }
    return sides;
}

} // namespace

std::vector<Fold> stratifiedFolds(std::span<const int> labels, std::span<const int> groups, int foldCount,
                                  int repeats, std::uint64_t seed) {
    const std::vector<ExampleGroup> collected = splittableGroups(labels, groups);
    foldCount = std::clamp(foldCount, 2, int(collected.size()));
    std::vector<Fold> folds;
    for (int repeat = 0; repeat < repeats; ++repeat) {
        Random random(seed, repeat);
        const std::vector<int> sides = assignFolds(collected, foldCount, labels.size(), random);
        for (int side = 0; side < foldCount; ++side)
            folds.push_back(foldOf(sides, side, repeat));
    }
    return folds;
}

std::vector<Fold> stratifiedHoldouts(std::span<const int> labels, std::span<const int> groups,
                                     double testShare, int repeats, std::uint64_t seed) {
    const std::vector<ExampleGroup> collected = splittableGroups(labels, groups);
    std::map<int, std::vector<const ExampleGroup*>> strata;
    for (const ExampleGroup& group : collected)
        strata[group.mainClass()].push_back(&group);
    // Lone groups cannot be on both sides, so they are drawn together.
    if (strata.size() == collected.size()) {
        strata.clear();
        for (const ExampleGroup& group : collected)
            strata[0].push_back(&group);
    }

    std::vector<Fold> folds;
    for (int repeat = 0; repeat < repeats; ++repeat) {
        Random random(seed, repeat);
        std::vector<int> sides(labels.size());
        for (auto& [label, stratum] : strata) {
            random.shuffle(stratum);
            const int size = int(stratum.size());
            const int held = std::min(std::max(1, int(std::lround(testShare * size))), size - 1);
            for (const ExampleGroup* group : std::span(stratum).first(held)) {
                for (const int example : group->examples)
                    sides[example] = 1;
            }
        }
        folds.push_back(foldOf(sides, 1, repeat));
    }
    return folds;
}

std::vector<int> groupsInEachClass(std::span<const int> labels, std::span<const int> groups, int classCount) {
    std::vector<int> counts(classCount);
    for (const ExampleGroup& group : collectGroups(labels, groups)) {
        for (std::size_t label = 0; label < group.shares.size(); ++label)
            counts[label] += group.shares[label] > 0 ? 1 : 0;
    }
    return counts;
}

} // namespace nasion
