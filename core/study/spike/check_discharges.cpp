#include "core/study/random_draws.h"
#include "core/study/spike/planter.h"

#include <numbers>

namespace nasion {
namespace {

/// 1 at a time of 0, and rising from `rise` before it: the gamma curve of a synaptic potential.
double gammaWave(double seconds, double rise, double order) {
    const double position = 1 + seconds / rise;
    return position <= 0 ? 0 : std::pow(position * std::exp(1 - position), order);
}

/// A damped oscillation for the spike and its trough, and a gamma curve for the slow wave.
PlantedShape checkWave(Random& random, double longestSeconds, double slowShare) {
    const double duration = drawLogarithmic(random, 0.03, longestSeconds);
    const double damping = random.uniform(0.25, 0.55);
    const double slowSeconds = duration + random.uniform(0.08, 0.17);
    const double turn = std::numbers::pi / duration;
    const double peak = std::atan(1 / damping) / turn;
    const auto swing = [=](double time) {
        return time <= 0 || time >= 2 * duration ? 0
                                                 : std::exp(-damping * turn * time) * std::sin(turn * time);
    };
    return [=](double seconds) {
        return swing(seconds + peak) / swing(peak) +
               slowShare * gammaWave(seconds - slowSeconds, slowSeconds - duration / 3, 5);
    };
}

/// It falls off as the field of a buried charge does.
PlantedField checkField(const Electrode& focus, double depth) {
    PlantedField field;
    for (const QString& name : tenTwentyElectrodes()) {
        const Electrode& other = *findElectrode(name);
        const double away = std::hypot(other.x - focus.x, other.y - focus.y, other.z - focus.z) / depth;
        field.push_back(float(std::pow(1 + away * away, -1.5)));
    }
    return field;
}

void addCheckDischarge(Planter& planter, const PlantedField& field, const PlantedShape& wave, double seconds,
                       double microvolts) {
    planter.add(field, seconds, {-0.2, 1.2}, [&](double time) { return microvolts * wave(time); });
    planter.noteDischarge(field, microvolts < 0 ? -1 : 1, {seconds});
}

} // namespace

void plantCheckDischarges(Planter& planter, Random& random, double lowest, double highest) {
    const double end = planter.span().endSeconds() - 1;
    double seconds = planter.span().onsetSeconds + random.uniform(1, 3);
    while (seconds < end) {
        const Electrode& focus = planter.anyElectrode(random);
        const PlantedField field = checkField(focus, random.uniform(0.65, 1.2));
        const double slowShare = random.chance(0.7) ? random.uniform(0.2, 0.7) : 0;
        const PlantedShape wave = checkWave(random, 0.2, slowShare);
        const double times = random.uniform(lowest, highest);
        const double sign = eitherSign(random);
        addCheckDischarge(planter, field, wave, seconds,
                          sign * times * planter.backgroundMicrovolts(field, seconds));
        seconds += random.uniform(2.5, 4.5);
    }
}

void plantCheckRun(Planter& planter, Random& random) {
    const bool periodic = random.chance(0.5);
    const Electrode& focus = periodic ? planter.anyElectrode(random) : *findElectrode("Fz");
    const PlantedField field = planter.normalised(checkField(focus, periodic ? 1 : 1.7));
    const PlantedShape wave = checkWave(random, periodic ? 0.15 : 0.07, periodic ? 0.4 : 0.9);
    const TimeSpan span = planter.span().widened(-1);
    const double microvolts = 8 * planter.backgroundMicrovolts(field, span.centreSeconds());
    const double sign = eitherSign(random);
    const double period = periodic ? random.uniform(0.6, 1.5) : 1.0 / 3;
    for (int index = 0; index * period < std::min(30.0, span.durationSeconds); ++index)
        addCheckDischarge(planter, field, wave, span.onsetSeconds + index * period, sign * microvolts);
}

} // namespace nasion
