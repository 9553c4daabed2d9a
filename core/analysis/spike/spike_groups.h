#pragma once

#include "core/analysis/spike/discharge.h"

namespace nasion {

/// Sorts the discharges among `findings` by their fields, and names each one's group in its details after the
/// place where most of the group peak: "F8" or "F3/F4". Findings of at least `threshold` decide which groups
/// there are.
void assignSpikeGroups(std::vector<Finding>& findings, double threshold);

struct SpikeGroup {
    QString name;
    /// Indices into the findings, by time.
    std::vector<int> members;
    double perMinute = 0;
    /// The electrode at which most of them peak.
    QString electrode;
    /// Medians.
    float microvolts = 0;
    float durationMilliseconds = 0;
    /// Each member is taken at its own maximum, and with the sign that most have.
    Waveform average = {};
    /// Of at most `mostOverlaid` members, evenly spread.
    std::vector<Waveform> overlaid;
    /// The mean field at the peak, in microvolts.
    QStringList fieldElectrodes;
    std::vector<float> field;

    static constexpr int mostOverlaid = 40;
};

/// The groups that the discharges among `findings` name, largest first.
std::vector<SpikeGroup> summariseSpikeGroups(std::span<const Finding> findings, double analysedSeconds);

/// How much of the recording the spike analysis has seen.
double spikeAnalysedSeconds(const AnalysisResult& result);

} // namespace nasion
