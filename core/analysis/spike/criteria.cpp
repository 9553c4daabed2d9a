#include "core/analysis/spike/criteria.h"

#include "core/base/tr.h"

namespace nasion {

Criteria criteriaMet(const Candidate& candidate) {
    using enum Cue;
    const auto differs = [](float ratio, float factor) { return ratio >= factor || ratio <= 1 / factor; };
    const float duration = candidate.durationMilliseconds();
    Criteria met;
    const auto set = [&](Criterion criterion, bool value) { met[std::size_t(criterion)] = value; };
    set(Criterion::Pointed, duration >= 20 && duration <= 204 && candidate[Pointedness] >= 0.15F);
    set(Criterion::UnlikeBackground, differs(candidate[DurationToBackground], 1.25F));
    set(Criterion::Asymmetric, differs(candidate[RiseMilliseconds] / candidate[FallMilliseconds], 1.3F) ||
                                   differs(candidate[SlopeRatio], 1.3F));
    set(Criterion::SlowWave, candidate[SlowWaveShare] >= 0.15F && candidate[SlowWaveSharpness] >= 2);
    set(Criterion::DisturbedBackground, differs(candidate[Disturbance], 1.5F));
    set(Criterion::Field, candidate[FirstNeighbour] >= 0.2F && candidate[NeighbourCorrelation] >= 0.6F &&
                              candidate[SourceFit] >= 0.4F);
    return met;
}

QString criterionName(Criterion criterion) {
    switch (criterion) {
    case Criterion::Pointed:
        return Tr::tr("pointed");
    case Criterion::UnlikeBackground:
        return Tr::tr("duration unlike the background");
    case Criterion::Asymmetric:
        return Tr::tr("asymmetric");
    case Criterion::SlowWave:
        return Tr::tr("slow wave after it");
    case Criterion::DisturbedBackground:
        return Tr::tr("disturbed background");
    case Criterion::Field:
        return Tr::tr("field of a brain source");
    }
    return {};
}

Mimic mimicOf(const Candidate& candidate) {
    using enum Cue;
    const float microvolts = std::abs(candidate.microvolts);
    if (candidate.cardiac)
        return Mimic::Heartbeat;
    if (candidate[HalfWidthMilliseconds] >= 55 && microvolts >= 40) {
        if (candidate[Frontness] > 0.9F && candidate[FrontalPoles] >= 0.5F &&
            candidate[BehindThePoles] < 0.7F)
            return Mimic::Blink;
        if (candidate[Frontness] > 0.5F && candidate[EyesSideways] >= 0.35F)
            return Mimic::EyeMovement;
    }
    if (candidate[FastActivity] >= 3 && candidate[FastShare] >= 0.1F && microvolts >= 20)
        return Mimic::Muscle;
    if (candidate[FirstNeighbour] < 0.15F && candidate[LoneElectrodeFit] >= 0.8F && candidate[Height] >= 5)
        return Mimic::Pop;
    return Mimic::None;
}

} // namespace nasion
