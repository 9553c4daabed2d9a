#pragma once

#include "core/analysis/standard_signals.h"
#include "core/base/matrix.h"

#include <array>

// Reading the scalp from the double banana alone, so that a file's reference, or its lack of one, changes
// nothing.
namespace nasion {

/// The pairs without Fp1 and Fp2, which the eyes rule.
inline constexpr std::array eyeFreePairs{1, 2, 3, 5, 6, 7, 8, 9, 11, 12, 13, 15, 16, 17};
constexpr int fewestBananaPairs = 7;

/// Each pair's two electrodes, as indices into tenTwentyElectrodes().
const std::array<std::pair<int, int>, bananaPairCount>& bananaElectrodeRows();

std::vector<int> presentEyeFreePairs(const StandardSignals& standard);
/// Whether these eye-free pairs are enough to estimate the scalp from.
bool coversBothSides(std::span<const int> pairs);
/// Completes "Not analysed, because ..."; empty when the recording's pairs are enough.
QString whyNoBananaEpochs(const Recording& recording, const StandardSignals& standard);
/// The electrodes behind Fp1 and Fp2 that none of the recording's pairs holds.
QStringList electrodesOutsideBanana(const StandardSignals& standard);

/// What turns the given pairs into the smoothest potentials that fit them (kriging): a row for each of
/// tenTwentyElectrodes(), against their average, and a column for each pair.
Matrix potentialsFromPairs(std::span<const int> pairs);

} // namespace nasion
