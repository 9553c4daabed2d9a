#pragma once

#include "core/learn/rows.h"

// Signals have a row for each electrode. Peaks and maps have a row for each topography and a column for each
// electrode. Nothing here depends on the reference or on a topography's polarity.
namespace nasion {

/// Global field power: the spread across electrodes at each sample (Lehmann and Skrandies 1980).
std::vector<float> globalFieldPower(const MatrixView& microvolts);

/// The local maxima, with the middle of a flat top, as scipy.signal.find_peaks gives them.
std::vector<int> findPeaks(std::span<const float> curve);

/// The average-referenced topographies at some samples.
Matrix topographiesAt(const MatrixView& microvolts, std::span<const int> samples);

/// The topographies at every peak of the global field power.
Matrix peakTopographies(const MatrixView& microvolts);

/// Each row with zero mean and unit length, so that products are correlations. A flat row stays zero.
Matrix normalizedMaps(const MatrixView& maps);

/// The signed spatial correlation of each row of `first` with each row of `second`.
Matrix mapCorrelations(const MatrixView& first, const MatrixView& second);

} // namespace nasion
