#pragma once

#include "core/analysis/result.h"
#include "core/analysis/spike/criteria.h"

#include <optional>

namespace nasion {

/// The id of the analysis, its task, and the type of its findings.
inline const QString spikeId = QStringLiteral("spike");
inline const QString blinkType = QStringLiteral("blink");
inline const QString artefactType = QStringLiteral("artefact");
/// Findings a minute at the default sensitivity, for each minute.
inline const QString spikeDensityTrack = QStringLiteral("spike_density");

/// What a finding of type "spike" holds in its details. The finding's centre is the peak.
struct Discharge {
    /// The index in tenTwentyElectrodes() of its maximum.
    int electrode = 0;
    float microvolts = 0;
    float durationMilliseconds = 0;
    Criteria criteria = {};
    /// Its neuron is heterogeneous.
    bool uncertain = false;
    Waveform waveform = {};
    std::array<float, tenTwentyCount> field = {};
};

Finding dischargeFinding(const Candidate& candidate, double confidence, int neuron, bool uncertain);
/// Empty for any other finding.
std::optional<Discharge> dischargeOf(const Finding& finding);

/// A finding of type "blink" or "artefact".
Finding mimicFinding(const Candidate& candidate, Mimic mimic, double confidence);

} // namespace nasion
