#include "core/recording/simulator/dipole.h"
#include "core/study/random_draws.h"
#include "core/study/spike/planter.h"

#include <numbers>

namespace nasion {
namespace {

/// One phase of a wave: 1 at `seconds`, and 0 from `rise` before it and `fall` after it.
struct WavePhase {
    enum Outline { Straight, Rounded, Bell, Cusp, Dome, OutlineCount };

    double seconds = 0, rise = 0, fall = 0, height = 1;
    Outline outline = Rounded;

    double at(double time) const {
        const double away = time < seconds ? (seconds - time) / rise : (time - seconds) / fall;
        if (away >= 1.5 || (away >= 1 && outline != Bell))
            return 0;
        switch (outline) {
        case Straight:
            return height * (1 - away);
        case Bell:
            return height * std::exp(-3.5 * away * away);
        case Dome:
            return height * (1 - std::pow(away, 1.7));
        case Cusp:
            return height * std::pow(1 - away, 1.6);
        default:
            return height * (0.5 + 0.5 * std::cos(std::numbers::pi * away));
        }
    }
};

struct DischargeShape {
    std::vector<WavePhase> pointed;
    std::vector<WavePhase> slow;
    std::vector<double> peaks;
};

/// `roomSeconds` is the time until the next discharge of a run.
DischargeShape randomDischargeShape(Random& random, double roomSeconds) {
    const bool polyspike = roomSeconds > 0.4 && random.chance(0.12);
    const double duration =
        drawLogarithmic(random, 0.028, polyspike ? 0.07 : std::min(0.26, 0.4 * roomSeconds));
    const double rise = duration * (random.chance(0.2) ? 0.5 : random.uniform(0.25, 0.52));
    const double fall = duration - rise;
    const auto outline = WavePhase::Outline(random.below(WavePhase::OutlineCount));
    const double dip = random.chance(0.45) ? random.uniform(0.05, 0.4) : 0;
    const double trough = random.chance(0.75) ? random.uniform(0.1, 0.8) : 0;
    const double troughDelay = fall * random.uniform(0.8, 1.7);
    const double troughFall = std::min(0.15, duration * random.uniform(0.4, 1.3));

    DischargeShape shape;
    const double spacing = std::max(0.05, duration * random.uniform(1, 1.6));
    for (int index = 0, count = polyspike ? 2 + random.below(4) : 1; index < count; ++index) {
        const double seconds = index * spacing;
        const double height = index == 0 ? 1 : random.uniform(0.65, 1.1);
        shape.peaks.push_back(seconds);
        shape.pointed.push_back({seconds, rise, fall, height, outline});
        shape.pointed.push_back({seconds - 1.1 * rise, 1.2 * rise, rise, -dip * height});
        shape.pointed.push_back({seconds + troughDelay, 0.8 * troughDelay, troughFall, -trough * height});
    }
    const bool inFastRun = roomSeconds < 0.5;
    if (inFastRun || random.chance(0.75)) {
        const double start = shape.peaks.back() + fall * random.uniform(0.3, 1.6);
        const double length =
            std::min(random.uniform(0.15, 0.5), (roomSeconds - start) * random.uniform(0.8, 1.1));
        const double up = length * random.uniform(0.35, 0.55);
        const double height =
            random.uniform(inFastRun ? 0.4 : 0.15, inFastRun ? 1.4 : 1) * (random.chance(0.25) ? -0.7 : 1);
        shape.slow.push_back({start + up, up, length - up, height});
        if (random.chance(0.3))
            shape.slow.push_back({start + 1.2 * length, length / 2, length / 2, -0.3 * height});
    }
    return shape;
}

struct DischargeSource {
    PlantedField field;
    PlantedField slowField;
    /// A discharge may spread to cortex nearby, this much later.
    PlantedField spreadField;
    double spreadSeconds = 0;
    double sign = -1;
};

PlantedField blendedField(PlantedField first, const PlantedField& second, double share) {
    for (std::size_t index = 0; index < first.size(); ++index)
        first[index] = float(std::lerp(first[index], second[index], share));
    return first;
}

PlantedField generalisedField(Random& random) {
    const QStringList& names = tenTwentyElectrodes();
    const double side = random.uniform(0, 0.6);
    const double front = random.uniform(0.3, 0.8);
    const double width = random.uniform(0.7, 1.6);
    const double up = std::sqrt(1.01 - side * side - front * front);
    return blendedField(scalpField({-side, front, up}, width, names),
                        scalpField({side, front, up}, width, names), random.uniform(0.4, 0.6));
}

DischargeSource randomDischargeSource(const Planter& planter, Random& random, double generalisedShare) {
    const Electrode& near = planter.anyElectrode(random);
    const bool generalised = random.chance(generalisedShare);
    const auto draw = [&] {
        return planter.normalised(generalised ? generalisedField(random) : randomBrainField(near, random));
    };
    DischargeSource source;
    source.field = draw();
    if (random.chance(0.4)) {
        // No two electrodes sit, or conduct, exactly as on a sphere.
        for (float& value : source.field)
            value *= float(random.normal(1, 0.12));
        source.field = planter.normalised(source.field);
    }
    source.slowField = blendedField(source.field, draw(), random.chance(0.5) ? 0 : random.uniform(0, 0.6));
    source.spreadField = draw();
    source.spreadSeconds = random.chance(0.3) ? random.uniform(0.005, 0.025) : 0;
    source.sign = eitherSign(random);
    return source;
}

void addDischarge(Planter& planter, const DischargeSource& source, const DischargeShape& shape,
                  double seconds, double microvolts, float weight) {
    const auto sumOf = [&](const std::vector<WavePhase>& phases, double share) {
        return [&phases, scale = share * source.sign * microvolts](double time) {
            double sum = 0;
            for (const WavePhase& phase : phases)
                sum += phase.at(time);
            return scale * sum;
        };
    };
    const TimeSpan extent = TimeSpan::between(-0.35, shape.peaks.back() + 1.2);
    planter.add(source.field, seconds, extent, sumOf(shape.pointed, 1));
    planter.add(source.slowField, seconds, extent, sumOf(shape.slow, 1));
    if (source.spreadSeconds > 0)
        planter.add(source.spreadField, seconds + source.spreadSeconds, extent, sumOf(shape.pointed, 0.3));
    std::vector<double> peaks = shape.peaks;
    for (double& peak : peaks)
        peak += seconds;
    planter.noteDischarge(source.field, source.sign, std::move(peaks), weight);
}

/// Cortex that discharges is seldom quiet in between: it makes slow and sharp waves with the same field.
void addIrritableBackground(Planter& planter, const DischargeSource& source, const TimeSpan& span,
                            Random& random) {
    const double microvolts =
        planter.quietMicrovolts(source.field, span.centreSeconds()) * random.uniform(0.4, 1.3);
    const double memory = std::exp(-2 * std::numbers::pi * drawLogarithmic(random, 2, 12) / 512);
    double first = 0, second = 0;
    planter.add(source.slowField, span.onsetSeconds, {0, span.durationSeconds}, [&](double time) {
        first = memory * first + std::sqrt(1 - memory * memory) * random.normal();
        second = std::lerp(second, first, 0.2);
        return microvolts * second * std::min({1.0, time, span.durationSeconds - time});
    });
}

} // namespace

void plantSingleDischarges(Planter& planter, Random& random) {
    const double end = planter.span().endSeconds() - 0.5;
    for (double seconds = planter.span().onsetSeconds + random.uniform(0.5, 2); seconds < end;) {
        const DischargeSource source = randomDischargeSource(planter, random, 0.07);
        DischargeShape shape = randomDischargeShape(random, INFINITY);
        const bool irritable = random.chance(0.1);
        if (irritable)
            addIrritableBackground(planter, source, {seconds - 6, 16}, random);
        // The same focus often fires again soon.
        for (int left = irritable || random.chance(0.15) ? 3 : 1; left > 0 && seconds < end; --left) {
            const double times = irritable ? drawLogarithmic(random, 5, 20) : drawLogarithmic(random, 4, 13);
            const double larger = random.chance(0.15) ? random.uniform(1, 3) : 1;
            addDischarge(planter, source, shape, seconds,
                         times * larger * planter.quietMicrovolts(source.field, seconds), 1);
            seconds += shape.peaks.back() + random.uniform(1, 3.5);
        }
    }
}

void plantDischargeRuns(Planter& planter, Random& random) {
    const double end = planter.span().endSeconds() - 0.5;
    for (double seconds = planter.span().onsetSeconds + random.uniform(0.5, 2); seconds < end;) {
        const bool periodic = random.chance(0.45);
        const double period = 1 / (periodic ? random.uniform(0.5, 2.2) : random.uniform(2, 4.5));
        const double jitter = random.chance(0.4) ? 0 : random.uniform(0, periodic ? 0.15 : 0.07);
        const DischargeSource source = randomDischargeSource(planter, random, periodic ? 0.25 : 0.55);
        const DischargeShape shape = randomDischargeShape(random, period);
        const double microvolts =
            drawLogarithmic(random, 5, 30) * planter.quietMicrovolts(source.field, seconds);
        const double length = periodic ? random.uniform(6, 24) : drawLogarithmic(random, 1.5, 24);
        const auto weight = float(std::min(1.0, 6 * period / length));
        for (const double last = std::min(end, seconds + length); seconds < last;) {
            addDischarge(planter, source, shape, seconds, microvolts * random.normal(1, jitter), weight);
            seconds += std::max(shape.peaks.back() + 0.15, period * random.normal(1, jitter));
        }
        seconds += random.uniform(2, 5);
    }
}

} // namespace nasion
