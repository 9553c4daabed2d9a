#pragma once

#include "core/base/matrix.h"

namespace nasion {

/// A measure that is not defined, as with one cluster, is NaN.
struct ClusterQuality {
    /// Rousseeuw 1987; higher is better.
    double silhouette = NAN;
    /// Calinski and Harabasz 1974; higher is better.
    double calinskiHarabasz = NAN;
    /// Davies and Bouldin 1979; lower is better.
    double daviesBouldin = NAN;
    /// Dunn 1974; higher is better.
    double dunn = NAN;
};

/// From the Euclidean distances between all points, which also fix the centroids, so the points need no
/// coordinates. Those with a negative label are left out.
ClusterQuality clusterQuality(const MatrixView& distances, std::span<const int> labels);

} // namespace nasion
