#pragma once

#include "core/learn/clustering/cluster_quality.h"
#include "core/microstates/clustering.h"

namespace nasion {

/// How well one number of maps suits the peaks. What is not defined is NaN.
struct MapCriteria {
    int k = 0;
    double gev = NAN;
    /// Pascual-Marqui et al. 1995; lower is better. It needs at least k + 2 electrodes.
    double crossValidation = NAN;
    ClusterQuality quality = {};
};

/// The criteria of each set of maps; an empty set is skipped. The four that compare all pairs use the same
/// sample of at most 2,000 peaks.
std::vector<MapCriteria> mapCriteria(const MatrixView& peaks, std::span<const Matrix> mapSets,
                                     std::uint64_t seed = 1, const Progress& progress = {});

/// The k with the best mean rank over the five criteria; 0 when there is none.
int suggestedK(std::span<const MapCriteria> criteria);

} // namespace nasion
