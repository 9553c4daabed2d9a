#pragma once

#include "core/learn/classifier.h"

namespace nasion {

/// The spec with those searchable parameters that it leaves unset chosen by cross-validation on `examples`,
/// by the method in its `tune`. With too few people for that, they keep their defaults.
ClassifierSpec tuneClassifier(const ClassifierSpec& spec, const Examples& examples, std::uint64_t seed,
                              const Progress& progress = {});

/// Sequential forward selection: adds the column that lowers the cross-validated error most, until none
/// lowers it or there are `limit`. The columns are in the order of their choice.
std::vector<int> selectFeatures(const ClassifierSpec& spec, const Examples& examples, int limit,
                                std::uint64_t seed, const Progress& progress = {});

} // namespace nasion
