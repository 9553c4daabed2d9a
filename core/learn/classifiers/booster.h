#pragma once

#include "core/learn/classifiers/tree_ensemble.h"

namespace nasion {

/// XGBoost's learner with its training data, on the calling thread alone: its sums would otherwise depend
/// on the number of threads.
class Booster {
public:
    /// `parameters` are XGBoost's own.
    Booster(const Examples& examples, const QJsonObject& parameters, std::uint64_t seed);

    /// One round on the objective in the parameters.
    void boost();
    /// One tree on these gradients. An example with a negative hessian is left out.
    void grow(std::span<float> gradients, std::span<float> hessians);

    /// Tree t adds to the class `classes[t % classes.size()]`.
    TreeEnsemble trees(std::span<const int> classes) const;

private:
    using Handle = std::unique_ptr<void, int (*)(void*)>;
    Handle m_data;
    Handle m_booster;
    int m_classCount;
    int m_round = 0;
};

/// The classes that need trees: with two, the first is the rest of the second.
std::vector<int> classesWithTrees(int classCount);

/// Trees from `rounds` rounds on the objective in `parameters`, whose sums must be log odds.
ClassifierPointer boostTrees(const Examples& examples, const QJsonObject& parameters, int rounds,
                             std::uint64_t seed, const Progress& progress);

} // namespace nasion
