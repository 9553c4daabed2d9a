#pragma once

#include "core/base/signal_block.h"

#include <QStringList>

namespace nasion {

/// The logarithm of each band's share of the power from 2 to 30 Hz, at each of the 19 electrodes. Below 2 Hz
/// and in absolute power, machines differ more than people do.
constexpr int spectralFeatureCount = 5 * 19;
/// The real part of the coherency of every two electrodes, in theta, alpha and low beta.
constexpr int connectivityFeatureCount = 3 * 19 * 18 / 2;
constexpr int rhythmFeatureCount = spectralFeatureCount + connectivityFeatureCount;

constexpr int rhythmWindowSeconds = 2;

/// The spectral features, then the connectivity, over the 2 s windows that start at the given samples. The
/// block's first rows are tenTwentyElectrodes(), against any one reference. Each window weighs the same,
/// so that a large artefact cannot outweigh the rest.
std::vector<float> rhythmFeatures(const SignalBlock& block, std::span<const int> windowStarts);
/// "theta_Fp1", ..., "coherency_alpha_O1_O2", ...: for data files.
QStringList rhythmFeatureNames();

struct ThetaAndAlpha {
    float theta = 0;
    float alpha = 0;
};
/// Their shares of the power, averaged over the electrodes.
ThetaAndAlpha thetaAndAlphaShares(std::span<const float> features);

} // namespace nasion
