#pragma once

#include "core/base/progress.h"

#include <cstdint>
#include <span>
#include <vector>

namespace nasion {

/// What a search lowers. Each coordinate of a point lies in 0 to 1.
using Objective = std::function<double(std::span<const double> point)>;

struct SearchResult {
    std::vector<double> point;
    double value = 0;
};

/// Tries the centre of every cell of a grid with `sizes` cells along its axes. The first of equals wins.
SearchResult gridSearch(std::span<const int> sizes, const Objective& objective,
                        const Progress& progress = {});

/// Bayesian optimisation: a Gaussian process with a Matérn 5/2 kernel, and expected improvement
/// (Snoek, Larochelle and Adams 2012).
SearchResult bayesianSearch(int dimensions, const Objective& objective, int evaluations, std::uint64_t seed,
                            const Progress& progress = {});

} // namespace nasion
