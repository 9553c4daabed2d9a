#include "core/analysis/quality/left_out.h"

#include "core/base/tr.h"

namespace nasion {

Track faultTrack(const Chunk& chunk, const QString& name, const std::function<Faults(int)>& faultsAt) {
    Track track{.name = name, .firstRow = chunk.firstSecond()};
    for (int second = chunk.firstSecond(); second < chunk.firstSecond() + chunk.secondCount(); ++second)
        track.values.push_back(float(faultsAt(second).toInt()));
    return track;
}

Faults faultsOfValue(float value) {
    return std::isnan(value) ? Faults() : Faults::fromInt(int(value));
}

Faults faultsInTrack(const Track& track) {
    Faults all;
    for (const float value : track.values)
        all |= faultsOfValue(value);
    return all;
}

QString whyNothingIsLeft(Faults faults) {
    if (faults.testFlag(Fault::ImpossibleAmplitude))
        return Tr::tr(
            "no EEG has this amplitude, so the unit is probably wrong (set it in the recording's details)");
    return Tr::tr("too little EEG is left after leaving out %1").arg(faultNames(faults));
}

} // namespace nasion
