#include "core/analysis/spike/discharge.h"

#include "core/analysis/spike/patterns.h"
#include "core/base/json.h"
#include "core/base/tr.h"

namespace nasion {
namespace {

/// The maximum, then the electrodes that have at least half of it, by size.
QStringList leadingElectrodes(const Candidate& candidate) {
    std::vector<std::pair<float, int>> others;
    for (int index = 0; index < tenTwentyCount; ++index) {
        const float share = candidate.field[index] / candidate.microvolts;
        if (index != candidate.electrode && share >= 0.5F)
            others.emplace_back(-share, index);
    }
    std::ranges::sort(others);
    QStringList names{tenTwentyElectrodes()[candidate.electrode]};
    for (const auto& other : others)
        names.append(tenTwentyElectrodes()[other.second]);
    return names;
}

QString dischargeReason(const Candidate& candidate, const Criteria& met, bool uncertain) {
    QStringList names;
    for (std::size_t index = 0; index < met.size(); ++index) {
        if (met[index])
            names.append(criterionName(Criterion(index)));
    }
    const float duration = candidate.durationMilliseconds();
    QString reason = (duration < 70.5F ? Tr::tr("Spike at %1, %2 ms, %3 µV. %4 of 6 IFCN criteria")
                                       : Tr::tr("Sharp wave at %1, %2 ms, %3 µV. %4 of 6 IFCN criteria"))
                         .arg(tenTwentyElectrodes()[candidate.electrode])
                         .arg(std::lround(duration))
                         .arg(std::lround(std::abs(candidate.microvolts)))
                         .arg(met.count());
    reason += names.isEmpty() ? QString(".") : ": " + names.join(", ") + ".";
    if (uncertain)
        reason += " " + Tr::tr("Uncertain: its neuron also wins other waves.");
    return reason;
}

QString mimicName(Mimic mimic) {
    switch (mimic) {
    case Mimic::Blink:
        return Tr::tr("Blink");
    case Mimic::EyeMovement:
        return Tr::tr("Eye movement");
    case Mimic::Heartbeat:
        return Tr::tr("ECG");
    case Mimic::Muscle:
        return Tr::tr("Muscle");
    default:
        return Tr::tr("Electrode pop");
    }
}

TimeSpan spanAround(const Candidate& candidate, double longestSeconds) {
    const double seconds = std::clamp(candidate.durationMilliseconds() / 1000.0, 0.02, longestSeconds);
    return {candidate.seconds - seconds / 2, seconds};
}

} // namespace

Finding dischargeFinding(const Candidate& candidate, double confidence, int neuron, bool uncertain) {
    const Criteria met = criteriaMet(candidate);
    return {spikeId,
            spanAround(candidate, 0.2),
            confidence,
            leadingElectrodes(candidate),
            dischargeReason(candidate, met, uncertain),
            {{"microvolts", candidate.microvolts},
             {"duration_ms", candidate.durationMilliseconds()},
             {"criteria", int(met.to_ulong())},
             {"neuron", neuron},
             {"uncertain", uncertain},
             {"waveform", packWaveforms({&candidate.waveform, 1})},
             {"field", packFloats(candidate.field)}}};
}

std::optional<Discharge> dischargeOf(const Finding& finding) {
    if (finding.type != spikeId)
        return std::nullopt;
    const QJsonObject& details = finding.details;
    const std::vector<Waveform> waveforms = unpackWaveforms(details["waveform"].toString());
    const std::vector<float> field = unpackFloats(details["field"]);
    Discharge discharge{int(tenTwentyElectrodes().indexOf(finding.channels.value(0))),
                        float(details["microvolts"].toDouble()), float(details["duration_ms"].toDouble()),
                        Criteria(details["criteria"].toInt()), details["uncertain"].toBool()};
    if (waveforms.size() != 1 || field.size() != discharge.field.size() || discharge.electrode < 0)
        return std::nullopt;
    discharge.waveform = waveforms.front();
    std::ranges::copy(field, discharge.field.begin());
    return discharge;
}

Finding mimicFinding(const Candidate& candidate, Mimic mimic, double confidence) {
    Finding finding{mimic == Mimic::Blink ? blinkType : artefactType, spanAround(candidate, 0.3), confidence,
                    leadingElectrodes(candidate), mimicName(mimic)};
    if (mimic != Mimic::Blink)
        finding.details["group"] = finding.reason;
    return finding;
}

} // namespace nasion
