#include "core/analysis/spike/spike_quality.h"

namespace nasion {
namespace {

constexpr Faults unsearched = faults::noSignal | Fault::Marked;

} // namespace

Faults SpikeQuality::faultsOf(int electrode, const TimeSpan& span) const {
    const StandardSignals& standard = m_chunk.standard();
    if (!m_layout.fromBipolar)
        return m_chunk.quality().of(standard.referential[electrode], span);
    const QString& name = tenTwentyElectrodes()[electrode];
    Faults found;
    bool flat = true;
    for (const Derivation& pair : standard.bipolar) {
        if (pair.missing() || (pair.inputs.first != name && pair.inputs.second != name))
            continue;
        const Faults ofPair = m_chunk.quality().of(pair, span);
        found |= ofPair;
        flat = flat && ofPair.testFlag(Fault::Flat);
    }
    // One flat pair may be a bridge, and the electrode still shows in the others.
    return found.setFlag(Fault::Flat, flat);
}

bool SpikeQuality::isSearched(int second) const {
    return std::ranges::any_of(m_layout.electrodes, [&](int electrode) {
        return !(faultsOf(electrode, {double(second), 1}) & unsearched);
    });
}

bool SpikeQuality::excludes(const Candidate& candidate) const {
    const TimeSpan peak{candidate.seconds, 0};
    // The step at the edge of a technical stretch may fall into the next second.
    return (faultsOf(candidate.electrode, peak) & unsearched) ||
           (faultsOf(candidate.electrode, peak.widened(1)) & faults::technical);
}

Mimic SpikeQuality::mimicAt(const Candidate& candidate) const {
    const Faults found = faultsOf(candidate.electrode, {candidate.seconds, 0});
    for (const auto& [fault, mimic] : {std::pair{Fault::Blink, Mimic::Blink},
                                       {Fault::EyeMovement, Mimic::EyeMovement},
                                       {Fault::Pop, Mimic::Pop},
                                       {Fault::Muscle, Mimic::Muscle},
                                       {Fault::Ecg, Mimic::Heartbeat}}) {
        if (found.testFlag(fault))
            return mimic;
    }
    return Mimic::None;
}

void SpikeQuality::silenceTechnical(SignalBlock& potentials) const {
    const auto first = int(std::lround(potentials.onsetSeconds));
    for (int second = 0; second < potentials.sampleCount / standardRateHz; ++second) {
        if (!(m_chunk.quality().everywhere(first + second) & faults::technical))
            continue;
        for (int row = 0; row < potentials.channelCount; ++row)
            std::ranges::fill(
                potentials.channel(row).subspan(std::size_t(second) * standardRateHz, standardRateHz), 0);
    }
}

} // namespace nasion
