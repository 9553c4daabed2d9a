#pragma once

#include "core/base/signal_block.h"

#include <QStringList>

namespace nasion {

/// How each of four bands is spread over the 17 electrodes behind Fp1 and Fp2: the matrix logarithm of their
/// covariance, in which the weak fields count beside the strong.
constexpr int fieldFeatureCount = 4 * 17 * 18 / 2;
/// The head's spectrum by the hertz from 1 to 20, four measures of its posterior peak, and how much the two
/// sides differ in seven bands.
constexpr int profileFeatureCount = 19 + 4 + 7;

/// The fields, then the profile, over the 2 s windows that start at the given samples. The block's first rows
/// are tenTwentyElectrodes(), against any one reference. Each window weighs the same.
std::vector<float> fieldFeatures(const SignalBlock& block, std::span<const int> windowStarts);
/// "field_alpha_O1_O2", ..., "share_9_hz", ...: for data files.
QStringList fieldFeatureNames();

} // namespace nasion
