#pragma once

#include "core/recording/electrodes.h"
#include "core/recording/montage.h"
#include "core/recording/recording.h"

namespace nasion {

/// One trace of a montage, as a weighted sum of a recording's channels.
struct Derivation {
    struct Term {
        int channel = 0;
        float weight = 1;

        bool operator==(const Term&) const = default;
    };

    /// "Fp1-F7", or a channel's label.
    QString name;
    /// The two inputs; empty where they are not known.
    MontageRow inputs;
    std::vector<Term> terms;
    /// Why it cannot be made; empty when it can.
    QString whyMissing;

    ChannelType type = ChannelType::Eeg;
    Side side = Side::Midline;
    int chain = 0;
    QString unit;
    /// The highest rate of its channels.
    double rateHz = 0;
    /// It uses a channel that was marked bad.
    bool bad = false;

    bool missing() const { return terms.empty(); }
    /// Fit for analysis: present, good, and in microvolts.
    bool usable() const { return !missing() && !bad && unit == microvoltUnit; }
    bool operator==(const Derivation&) const = default;
};

Derivation deriveChannel(const Recording& recording, int channel);

/// One derivation for each of the montage's rows, missing ones included.
std::vector<Derivation> deriveMontage(const Recording& recording, const Montage& montage);

/// The ECG: the difference of two leads that share a reference, or else the first ECG channel.
std::optional<Derivation> deriveEcg(const Recording& recording);

/// One derivation for each of `electrodes`: it minus the average of those that are present and good.
std::vector<Derivation> deriveAverageReference(const Recording& recording, const QStringList& electrodes);

/// The good scalp electrodes that share a reference, in the file's order: what a scalp map can show.
/// A bipolar-only recording has none.
QStringList mappableElectrodes(const Recording& recording);

/// The double banana if enough of it can be made, or else the channels as recorded.
Montage firstMontageFor(const Recording& recording);

} // namespace nasion
