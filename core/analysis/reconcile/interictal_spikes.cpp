#include "core/analysis/reconcile/interictal_spikes.h"

#include "core/analysis/finding_types.h"
#include "core/analysis/spike/spike_groups.h"
#include "core/analysis/spike/spike_rates.h"
#include "core/base/span_index.h"

namespace nasion {
namespace {

void blankSeizureSeconds(Track& scores, std::span<const TimeSpan> seizures) {
    for (const TimeSpan& seizure : seizures) {
        const long end = std::min<long>(scores.rowCount(), std::lround(seizure.endSeconds()));
        for (long second = std::max(0L, std::lround(seizure.onsetSeconds)); second < end; ++second)
            scores.values[second] = NAN;
    }
}

} // namespace

AnalysisResult interictalSpikes(const AnalysisResult& spikes, std::span<const TimeSpan> seizures) {
    SpanIndex ictal;
    for (const TimeSpan& seizure : seizures)
        ictal.add(seizure);
    AnalysisResult rest = spikes;
    bool groupsChange = false;
    std::erase_if(rest.findings, [&](const Finding& finding) {
        if (finding.type != spikeId)
            return true;
        const bool inSeizure = !ictal.touching(finding.span).empty();
        groupsChange = groupsChange || (inSeizure && finding.confidence >= spikes.info.threshold);
        return inSeizure;
    });
    if (groupsChange)
        assignSpikeGroups(rest.findings, spikes.info.threshold);

    const auto scores = std::ranges::find(rest.tracks, spikeId, &Track::name);
    const auto density = std::ranges::find(rest.tracks, spikeDensityTrack, &Track::name);
    if (scores != rest.tracks.end()) {
        // Over whole minutes: one spike in the few seconds that a seizure leaves would make a high rate.
        if (density != rest.tracks.end())
            *density = spikeDensity(*scores, reportedFindings(rest));
        blankSeizureSeconds(*scores, seizures);
    }
    return rest;
}

QJsonObject interictalSummary(const AnalysisResult& interictal) {
    const double seconds = spikeAnalysedSeconds(interictal);
    QJsonObject summary = spikeSummary(reportedFindings(interictal), seconds);
    summary.remove("analysed_s");
    summary["interictal_s"] = seconds;
    if (seconds == 0)
        summary["per_minute"] = QJsonValue();
    return summary;
}

} // namespace nasion
