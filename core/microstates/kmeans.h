#pragma once

#include "core/microstates/clustering.h"

namespace nasion {

/// The best of several starts, from average-referenced peaks. In modified k-means (Pascual-Marqui et al.
/// 1995) a map tends to the first principal component of its peaks. In plain k-means it is the mean of their
/// shapes, each scaled to unit length and flipped to the map's polarity.
Matrix kMeansMaps(const Matrix& peaks, const ClusterOptions& options, const Progress& progress);

} // namespace nasion
