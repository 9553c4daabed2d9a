#include "ui/som/listed_spikes.h"

#include "core/analysis/spike/discharge.h"
#include "core/base/tr.h"

namespace nasion {

std::vector<FindingRef> listedSpikes(const Document& document) {
    std::vector<FindingRef> spikes;
    std::ranges::copy_if(document.findings().all(), std::back_inserter(spikes),
                         [](const FindingRef& finding) { return finding->type == spikeId; });
    return spikes;
}

QString ictalSpikesNote(const Document& document) {
    qsizetype count = 0;
    for (const FindingRow& row : document.findings().reconciled().rows)
        count += std::ranges::count_if(row.folded,
                                       [](const ListedFinding& one) { return one.finding->type == spikeId; });
    return count == 0 ? QString()
                      : Tr::tr("Within seizures, and listed under them in Findings: %L1.").arg(count);
}

NoSpikes whyNoSpikes(const Document& document) {
    if (!document.recording())
        return {Tr::tr("No recording"), Tr::tr("Open one to see its spikes.")};
    const SharedResult result = document.analysis().result(spikeId);
    if (!result || result->state == AnalysisState::Stopped)
        return {Tr::tr("Not analysed"), Tr::tr("The search for spikes has not run to its end.")};
    if (result->state == AnalysisState::NotAnalysed)
        return {Tr::tr("Not analysed"), Tr::tr("Because %1.").arg(result->whyNot)};
    if (result->state == AnalysisState::Running)
        return {Tr::tr("Looking for spikes…"), Tr::tr("They appear here as they are found.")};
    if (const QString ictal = ictalSpikesNote(document); !ictal.isEmpty())
        return {Tr::tr("No spikes outside seizures"), ictal};
    return {Tr::tr("No spikes found"), Tr::tr("None at this sensitivity. That does not rule them out.")};
}

} // namespace nasion
