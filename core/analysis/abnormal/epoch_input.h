#pragma once

#include "core/analysis/abnormal/epochs.h"
#include "core/base/matrix.h"

namespace nasion {

/// How the signal is prepared for an abnormality model.
struct EpochInput {
    /// As both theses: 250 Hz, a Hamming FIR, the ears too, and no regard for artefact. Otherwise the
    /// standard rate, a Butterworth filter, and only the clean seconds.
    bool published = false;
    /// The band of the microstates.
    double lowHz = 2;
    double highHz = 20;
    /// The electrodes are estimated from the double banana, which bipolar files have too. Never with
    /// `published`.
    bool banana = false;

    double rateHz() const { return published ? 250 : standardRateHz; }
};

/// What a model reads of one epoch or stretch.
struct PreparedEpoch {
    /// A row for each of tenTwentyElectrodes(), and then perhaps A1 and A2. Empty when it cannot be judged.
    Matrix microvolts;
    /// See rhythmFeatures.
    std::vector<float> rhythms;
    /// How many electrodes were interpolated because they are absent, flat or noisy.
    int interpolated = 0;
    /// See fieldFeatures.
    std::vector<float> fields = {};

    bool usable() const { return microvolts.size() > 0; }
};

/// Which of a PreparedEpoch's features are computed.
struct EpochFeatures {
    bool rhythms = true;
    bool fields = true;
};

/// More would change the connectivity too much.
constexpr int mostInterpolatedElectrodes = 3;

/// Completes "Not analysed, because ..."; empty when the recording has electrodes enough.
QString whyNoEpochs(const Recording& recording, const StandardSignals& standard,
                    const EpochInput& input = {});
/// Those of tenTwentyElectrodes() that the recording lacks, or that are marked bad.
QStringList absentElectrodes(const StandardSignals& standard, const EpochInput& input = {});

/// One for each window, which lies in the chunk or its context.
std::vector<PreparedEpoch> prepareEpochs(const Chunk& chunk, const EpochInput& input,
                                         std::span<const TimeSpan> windows, EpochFeatures wanted = {});

/// The same for a published input, with windows of any length, in the order of time, anywhere in a segment.
std::vector<PreparedEpoch> preparePublishedEpochs(const Recording& recording, const StandardSignals& standard,
                                                  const Segment& segment, const EpochInput& input,
                                                  std::span<const TimeSpan> windows,
                                                  EpochFeatures wanted = {});

} // namespace nasion
