#pragma once

#include "core/recording/derivation.h"

namespace nasion {

/// Every source is brought to this rate and band, or a model would learn which machine made a recording.
constexpr int standardRateHz = 128;
constexpr double standardLowHz = 0.5;
constexpr double standardHighHz = 40;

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
    /// The channels that `bipolar` and `referential` use.
    std::vector<int> channels;
};

int presentCount(std::span<const Derivation> derivations);

/// Why an analysis that needs this many pairs of the double banana cannot run; empty when it can.
QString whyTooFewPairs(const Recording& recording, const StandardSignals& standard, int pairsNeeded);

} // namespace nasion
