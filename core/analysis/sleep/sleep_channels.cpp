#include "core/analysis/sleep/sleep_channels.h"

namespace nasion {
namespace {

enum class HeadRegion { Unknown, FrontoCentral, Posterior, Rim };

HeadRegion headRegionOf(const MontageRow& inputs) {
    bool known = false, central = false, front = false, back = false;
    for (const Electrode* electrode : {findElectrode(inputs.first), findElectrode(inputs.second)}) {
        if (!electrode || !electrode->onScalp)
            continue;
        known = true;
        central = central || (electrode->z > 0.45 && electrode->y > -0.45);
        front = front || electrode->y > 0.1;
        back = back || electrode->y <= -0.45;
    }
    return !known           ? HeadRegion::Unknown
           : central        ? HeadRegion::FrontoCentral
           : back && !front ? HeadRegion::Posterior
                            : HeadRegion::Rim;
}

} // namespace

SleepChannels::SleepChannels(std::span<const Derivation> eeg) {
    const auto rowsOver = [eeg](HeadRegion region) {
        std::vector<int> rows;
        for (int row = 0; row < std::ssize(eeg); ++row) {
            if (headRegionOf(eeg[row].inputs) == region)
                rows.push_back(row);
        }
        return rows;
    };
    posterior = rowsOver(HeadRegion::Posterior);
    searched = rowsOver(HeadRegion::FrontoCentral);
    if (searched.empty())
        searched = rowsOver(HeadRegion::Unknown);
    farFromVertex = searched.empty();
    if (searched.empty())
        searched = rowsOver(HeadRegion::Rim);
    if (searched.empty())
        searched.swap(posterior);
}

} // namespace nasion
