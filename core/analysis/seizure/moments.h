#pragma once

#include "core/analysis/chunk.h"
#include "core/base/matrix.h"

/// The features of Nascimento (2021).
namespace nasion::seizure {

/// "variance", "skewness" and "kurtosis".
const QStringList& momentNames();

/// The population variance, the skewness and the excess kurtosis of each channel in each whole second,
/// averaged over the channels. Flat channels are left out; with none left, the row is NaN.
Matrix meanMoments(const SignalBlock& channels);

/// meanMoments of the chunk's own seconds, on those of the thesis's 22 pairs that the recording has:
/// unfiltered, at 256 Hz.
Matrix momentFeatures(const Chunk& chunk);

} // namespace nasion::seizure
