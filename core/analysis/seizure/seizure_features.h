#pragma once

#include "core/analysis/seizure/measures.h"

namespace nasion::seizure {

/// A name for each column of detectorFeatures, such as "theta_power.high".
const QStringList& detectorFeatureNames();

/// A row for each of the chunk's own seconds. Each measure is followed through time on each pair and only
/// then pooled over the pairs, so that a feature means the same wherever a seizure is and whichever pairs
/// are left. A row is NaN where too few pairs are live.
Matrix detectorFeatures(const Measures& measures);

} // namespace nasion::seizure
