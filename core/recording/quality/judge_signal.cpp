#include "core/recording/quality/judge_signal.h"

#include "core/base/order_statistics.h"
#include "core/recording/quality/judged_signals.h"
#include "core/recording/read_signals.h"
#include "core/recording/standard_band.h"

namespace nasion {
namespace {

/// A square wave is no pop, and a dead channel has no muscle: a fault is named by its cause alone.
void keepCausesOnly(QualityMap& map) {
    for (int second = map.firstSecond(); second < map.endSecond(); ++second) {
        for (int row = 0; row < std::ssize(map.channels()); ++row) {
            const Faults found = map.at(row, second);
            if (found & faults::technical)
                map.set(row, second, found & (faults::technical | Fault::Mains));
            else if (found.testFlag(Fault::Flat))
                map.set(row, second, found & (Fault::Flat | Fault::Mains));
        }
    }
}

} // namespace

QualityMap judgeSignal(const Recording& recording, std::span<const int> channels, const SignalBlock& recorded,
                       const SignalBlock& banded, const SignalBlock& ecg) {
    using namespace quality;
    if (channels.empty())
        return {};
    const JudgedSignals judged(recording, channels, recorded, banded);
    QualityMap map({channels.begin(), channels.end()}, judged.firstSecond(),
                   judged.endSecond() - judged.firstSecond());
    judgeContact(judged, map);
    judgeMachineSignals(judged, map);
    judgeBody(judged, map);
    judgeEyes(judged, map);
    judgeHeartbeat(judged, ecg, map);
    keepCausesOnly(map);
    addStatedConditions(judged, map);
    return map;
}

bool isFlat(std::span<const float> microvolts) {
    return !(peakToPeak(microvolts) >= quality::flatMicrovolts);
}

QualityMap judgeSpan(const Recording& recording, std::span<const int> channels, const Segment& segment,
                     const TimeSpan& span, int reachSeconds) {
    constexpr int settlingSeconds = 2;
    const TimeSpan read = TimeSpan::between(std::floor(span.onsetSeconds), std::ceil(span.endSeconds()))
                              .widened(reachSeconds + settlingSeconds);
    const SignalBlock recorded = readChannels(recording, channels, segment, read);
    return judgeSignal(recording, channels, recorded, toStandardBand(recorded, read));
}

} // namespace nasion
