#pragma once

#include "core/recording/derivation.h"
#include "core/recording/standard_band.h"

namespace nasion {

constexpr int bananaPairCount = 18;
constexpr int tenTwentyCount = 19;

/// The rates of EEG that analyses accept.
constexpr double lowestAnalysedRateHz = 90;
constexpr double highestAnalysedRateHz = 16384;

/// The derivations that analyses share, always in the same rows. One that the recording lacks, that uses a
/// bad channel, or whose unit or rate will not do, is `missing()`.
struct StandardSignals {
    explicit StandardSignals(const Recording& recording);

    /// The 18 pairs of doubleBanana().
    std::vector<Derivation> bipolar;
    /// The 19 of tenTwentyElectrodes(), against their average. All missing in a bipolar-only recording.
    std::vector<Derivation> referential;
    /// One row or none.
    std::vector<Derivation> ecg;
    /// Whatever EEG there is: the pairs of `bipolar` that are present or, when those are under four, up to 32
    /// EEG channels as recorded. None is missing.
    std::vector<Derivation> anyEeg;
    /// The channels that `bipolar`, `referential` and `anyEeg` use.
    std::vector<int> channels;
};

int presentCount(std::span<const Derivation> derivations);

/// Why an analysis that needs this many pairs of the double banana cannot run; empty when it can.
QString whyTooFewPairs(const Recording& recording, const StandardSignals& standard, int pairsNeeded);

} // namespace nasion
