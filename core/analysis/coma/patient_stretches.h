#pragma once

#include "core/analysis/coma/stretches.h"

namespace nasion {

/// The 20 electrodes in the thesis's order, which the chain of MS-DeepESN follows.
const QStringList& stretchElectrodes();
constexpr int stretchElectrodeCount = 20;

/// What a model reads: nine stretches of stretchElectrodes(), against their average.
struct PatientStretches : Stretches {
    /// Those that are missing, bad or dead. Oz, which few recordings have, is not listed.
    QStringList interpolated;
};

/// The recording with its dead channels marked bad: those that are constant wherever they are probed.
Recording withoutDeadChannels(Recording recording);

/// Completes "Not analysed, because ..."; empty when the recording has electrodes enough.
QString whyNoPatientStretches(const Recording& recording);

/// Throws an Error that completes the same sentence.
PatientStretches patientStretches(const Recording& recording, std::span<const TimeSpan> marks, double highHz,
                                  const Progress& progress = {});

} // namespace nasion
