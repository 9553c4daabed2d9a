#pragma once

#include "core/base/matrix.h"
#include "core/base/progress.h"

#include <optional>

// Clustering that needs only the square matrix of distances between all points.
namespace nasion {

/// The points that stand for `k` clusters: the best of `starts` runs that alternate between assigning points
/// and moving each medoid (Park and Jun 2009), from seeds that lie far apart.
std::vector<int> kMedoids(const MatrixView& distances, int k, int starts, std::uint64_t seed,
                          const Progress& progress = {});

/// Each point's cluster, or -1 for noise (Ester et al. 1996). A point counts among its own neighbours.
std::vector<int> dbscan(const MatrixView& distances, float radius, int minimumNeighbours);

/// The largest radius at which DBSCAN finds exactly `k` clusters, if there is one.
std::optional<float> dbscanRadiusFor(const MatrixView& distances, int k, int minimumNeighbours);

} // namespace nasion
