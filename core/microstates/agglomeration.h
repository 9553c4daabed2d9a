#pragma once

#include "core/base/matrix.h"
#include "core/base/progress.h"

namespace nasion {

/// The first principal component of some peaks, at unit length, found by power iteration from `guess`.
Eigen::RowVectorXf principalMap(const Matrix& peaks, std::span<const int> members, Eigen::RowVectorXf guess);

/// Atomize and agglomerate hierarchical clustering (Murray et al. 2008). Every peak starts as a cluster; the
/// worst cluster is dissolved, and each of its peaks joins the map that it resembles most. The worst explains
/// the least variance or, if `topographic` (T-AAHC), has the least sum of correlations.
/// Returns the maps for each count from `fewest` to `most`.
std::vector<Matrix> agglomerate(const Matrix& peaks, int fewest, int most, bool topographic,
                                const Progress& progress);

} // namespace nasion
