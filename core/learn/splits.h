#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace nasion {

/// Indices of examples, in rising order.
struct Fold {
    std::vector<int> train;
    std::vector<int> test;
    int repeat = 0;
};

/// Folds that never part a group (a person) and keep the classes' shares as even as the groups allow.
/// With no `groups`, each example is its own. With fewer groups than folds, each group is a fold.
std::vector<Fold> stratifiedFolds(std::span<const int> labels, std::span<const int> groups, int foldCount,
                                  int repeats, std::uint64_t seed);

/// Likewise, with about `testShare` of each class held out, and at least one of its groups on each side.
std::vector<Fold> stratifiedHoldouts(std::span<const int> labels, std::span<const int> groups,
                                     double testShare, int repeats, std::uint64_t seed);

/// How many groups have an example of each class.
std::vector<int> groupsInEachClass(std::span<const int> labels, std::span<const int> groups, int classCount);

} // namespace nasion
