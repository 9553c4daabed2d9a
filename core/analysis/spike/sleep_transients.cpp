#include "core/analysis/spike/sleep_transients.h"

#include "core/analysis/context/recording_context.h"
#include "core/analysis/spike/discharge.h"
#include "core/base/tr.h"

namespace nasion {
namespace {

const QString sleepTransientKey = QStringLiteral("sleep_transient");

QString sleepTransientReason(SleepTransient like) {
    switch (like) {
    case SleepTransient::VertexWave:
        return Tr::tr("Probably a vertex wave or K-complex of sleep.");
    case SleepTransient::SpindleWave:
        return Tr::tr("Probably part of a sleep spindle.");
    default:
        return Tr::tr("Probably a positive occipital sharp transient of sleep.");
    }
}

/// Vertex waves come as sleep begins, and a K-complex often ends it.
bool sleepsNear(const AnalysisResult& result, double seconds) {
    return std::ranges::any_of(std::array{-10, 0, 10}, [&](int offset) {
        return vigilanceAt(result, seconds + offset) == Vigilance::Asleep;
    });
}

} // namespace

SleepTransient sleepTransientLike(const Candidate& candidate) {
    using enum Cue;
    static const QStringList frontal{"F3", "Fz", "F4"};
    static const QStringList central{"C3", "Cz", "C4", "P3", "Pz", "P4"};
    const QString& electrode = tenTwentyElectrodes()[candidate.electrode];
    const bool isModest = std::abs(candidate.microvolts) < 100;
    // A discharge's slow wave has the sign of its peak. A vertex wave swings the other way.
    const bool hasSlowWave = candidate[SlowWaveShare] >= 0.3F;
    if (frontal.contains(electrode) || central.contains(electrode)) {
        if (isModest && std::min(candidate[PeakBefore], candidate[PeakAfter]) >= 0.5F)
            return SleepTransient::SpindleWave;
        // Generalised discharges are frontal too, so a wave there must be broader.
        const bool isBroad =
            candidate[HalfWidthMilliseconds] >= (frontal.contains(electrode) ? 55.0F : 40.0F);
        return isBroad && candidate[OtherSide] >= 0.5F && !hasSlowWave ? SleepTransient::VertexWave
                                                                       : SleepTransient::None;
    }
    // Some files are stored upside down, so any two of the three marks will do.
    const int marks = int(candidate.microvolts > 0) + int(candidate[OtherSide] >= 0.4F) + int(!hasSlowWave);
    return electrode.startsWith('O') && isModest && candidate.durationMilliseconds() >= 75 && marks >= 2
               ? SleepTransient::OccipitalWave
               : SleepTransient::None;
}

void noteSleepTransient(Finding& discharge, SleepTransient like) {
    if (like != SleepTransient::None)
        discharge.details[sleepTransientKey] = int(like);
}

int discountSleepTransients(AnalysisResult& spikes) {
    int count = 0;
    for (Finding& finding : spikes.findings) {
        if (!finding.details.contains(sleepTransientKey))
            continue;
        const auto like = SleepTransient(finding.details.take(sleepTransientKey).toInt());
        if (!sleepsNear(spikes, finding.span.centreSeconds()))
            continue;
        count += int(finding.confidence >= spikes.info.threshold);
        finding.confidence *= 0.9 * spikes.info.threshold;
        finding.reason = sleepTransientReason(like) + " " + finding.reason;
    }
    return count;
}

} // namespace nasion
