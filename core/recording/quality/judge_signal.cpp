#include "core/recording/quality/judge_signal.h"

#include "core/recording/artefact.h"

namespace nasion {

QualityMap judgeSignal(const Recording&, std::span<const int> channels, const SignalBlock&,
                       const SignalBlock& banded) {
    const auto rate = int(banded.rateHz);
    QualityMap map({channels.begin(), channels.end()}, int(std::lround(banded.onsetSeconds)),
                   banded.sampleCount / rate);
    for (int row = 0; row < banded.channelCount; ++row) {
        for (int second = map.firstSecond(); second < map.endSecond(); ++second) {
            const Artefact found = findArtefact(banded.channel(row).subspan(banded.sampleAt(second), rate),
                                                rate, {.muscle = 40});
            map.add(row, second,
                    found == Artefact::None     ? Faults()
                    : found == Artefact::Large  ? Fault::Movement
                    : found == Artefact::Jump   ? Fault::Pop
                    : found == Artefact::Muscle ? Fault::Muscle | Fault::HeavyMuscle
                                                : Fault::Flat);
        }
    }
    return map;
}

} // namespace nasion
