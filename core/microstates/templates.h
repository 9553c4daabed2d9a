#pragma once

#include "core/microstates/map_set.h"

namespace nasion {

/// The classes A to G, each as the field of one dipole at the centre of a spherical head.
MapSet templateMaps(const QStringList& electrodes);

/// A map that correlates less with its template stays unnamed.
constexpr double leastTemplateCorrelation = 0.8;

/// Names maps by optimal matching: first to as many templates as there are maps (at least A to D), then what
/// is left to the others. Named maps come first, in the templates' order and polarity.
MapSet nameMaps(const QStringList& electrodes, const MatrixView& maps);

} // namespace nasion
