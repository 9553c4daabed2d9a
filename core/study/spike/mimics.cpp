#include "core/recording/simulator/dipole.h"
#include "core/study/random_draws.h"
#include "core/study/spike/planter.h"

#include <array>
#include <numbers>

namespace nasion {
namespace {

constexpr double wholeCircle = 2 * std::numbers::pi;

double bellAt(double seconds, double centre, double deviation) {
    return std::exp(-0.5 * std::pow((seconds - centre) / deviation, 2));
}

PlantedField bellField(const HeadVector& centre, double halfWidth) {
    return scalpField(centre, halfWidth, tenTwentyElectrodes());
}

PlantedField sumOfFields(PlantedField first, const PlantedField& second, double share) {
    for (std::size_t index = 0; index < first.size(); ++index)
        first[index] += float(share) * second[index];
    return first;
}

/// Each of these plants one event from `seconds` on, and says what it was.
using MimicMaker = PlantedMimic (*)(Planter&, Random&, double seconds);

/// Spindles, alpha, and the arches of mu and wicket rhythms.
PlantedMimic plantRhythm(Planter& planter, Random& random, double seconds) {
    const PlantedField field = planter.normalised(randomBrainField(planter.anyElectrode(random), random));
    const double hertz = random.uniform(6.5, 16);
    const double length = std::max(6 / hertz, drawLogarithmic(random, 0.5, 3));
    const double arch = hertz < 12 && random.chance(0.5) ? random.uniform(0.1, 0.35) : 0;
    const double microvolts =
        drawLogarithmic(random, 2, 10) * planter.quietMicrovolts(field, seconds) * eitherSign(random);
    const double phase = random.uniform(0, wholeCircle);
    const double squareness = random.uniform(0.5, 2);
    planter.add(field, seconds, {0, length}, [&](double time) {
        const double angle = wholeCircle * hertz * time + phase;
        return microvolts * std::pow(std::sin(std::numbers::pi * time / length), squareness) *
               (std::cos(angle) + arch * std::cos(2 * angle) + arch * arch * std::cos(3 * angle));
    });
    return {{seconds, length}, BackgroundPattern, 0.3F};
}

/// Delta and theta waves, alone or in a train, as in sleep or over a lesion.
PlantedMimic plantSlowWaves(Planter& planter, Random& random, double seconds) {
    const PlantedField field = planter.normalised(randomBrainField(planter.anyElectrode(random), random));
    const double hertz = drawLogarithmic(random, 0.8, 6);
    const double length = random.uniform(hertz < 2 ? 1 : hertz < 3.5 ? 2.5 : 5, 7) / hertz;
    const double microvolts = drawLogarithmic(random, 3, 14) * planter.quietMicrovolts(field, seconds);
    const double phase = random.uniform(0, wholeCircle);
    const double lean = random.uniform(-0.4, 0.4);
    planter.add(field, seconds, {0, length}, [&](double time) {
        const double angle = wholeCircle * hertz * time + phase;
        return microvolts * std::sin(std::numbers::pi * time / length) *
               std::sin(angle + lean * std::sin(angle));
    });
    return {{seconds, length}, BackgroundPattern, 0.5F};
}

/// A vertex wave or a K-complex: broad, and the same on both sides.
PlantedMimic plantSleepTransient(Planter& planter, Random& random, double seconds) {
    const bool vertex = random.chance(0.6);
    const double front = vertex ? random.uniform(-0.1, 0.25) : random.uniform(0.2, 0.7);
    const PlantedField field =
        planter.normalised(bellField({0, front, std::sqrt(1 - front * front)}, random.uniform(0.6, 1.1)));
    const double width = vertex ? random.uniform(0.036, 0.06) : random.uniform(0.06, 0.13);
    const double microvolts =
        drawLogarithmic(random, 4, 14) * planter.quietMicrovolts(field, seconds) * eitherSign(random);
    const double before = random.uniform(0, 0.35);
    const double after = random.uniform(0.15, 0.8);
    planter.add(field, seconds + 0.5, {-0.5, 2}, [&](double time) {
        return microvolts * (bellAt(time, 0, width) - before * bellAt(time, -2.5 * width, width) -
                             after * bellAt(time, 3.3 * width, 1.7 * width));
    });
    return {{seconds, 1.5}, BackgroundPattern, 0.6F};
}

PlantedMimic plantBlink(Planter& planter, Random& random, double seconds) {
    const double width = random.uniform(0.4, 0.8);
    const PlantedField field = planter.normalised(sumOfFields(bellField({-0.3, 0.95, -0.1}, width),
                                                              bellField({0.3, 0.95, -0.1}, width),
                                                              drawLogarithmic(random, 0.55, 1.8)));
    const double rise = drawLogarithmic(random, 0.028, 0.1);
    const double fall = rise * random.uniform(1, 2);
    const double microvolts = drawLogarithmic(random, 50, 400) * eitherSign(random);
    const int count = random.chance(0.2) ? 2 + random.below(4) : 1;
    const double spacing = 2 * (rise + fall) * random.uniform(1, 1.6);
    // An amplifier's own high-pass filter turns a blink into a sharp wave with a slow one after it.
    const double leak = random.chance(0.5) ? wholeCircle * drawLogarithmic(random, 0.3, 1.8) / 512 : 0;
    for (int index = 0; index < count; ++index) {
        std::array<double, 3> drifts{};
        planter.add(field, seconds + 0.3 + index * spacing, {-0.4, 1.6}, [&](double time) {
            double value = microvolts * bellAt(time, 0, time < 0 ? rise : fall);
            for (double& drift : drifts) {
                value -= drift;
                drift += leak * value;
            }
            return value;
        });
    }
    return {{seconds, 0.7 + count * spacing}, BlinkPattern};
}

/// A glance to one side and back, which may start with a twitch of the lateral rectus.
PlantedMimic plantGlance(Planter& planter, Random& random, double seconds) {
    const double side = 0.75 * eitherSign(random);
    const double width = random.uniform(0.45, 0.8);
    const PlantedField field =
        planter.normalised(sumOfFields(bellField({side, 0.68, -0.1}, width),
                                       bellField({-side, 0.68, -0.1}, width), -random.uniform(0.6, 1)));
    const double hold = drawLogarithmic(random, 0.2, 1.2);
    const double quickness = drawLogarithmic(random, 0.012, 0.05);
    const double microvolts = drawLogarithmic(random, 30, 160) * eitherSign(random);
    const double twitch = random.chance(0.4) ? random.uniform(-0.5, 0.5) : 0;
    planter.add(field, seconds + 0.2, {-0.2, hold + 0.4}, [&](double time) {
        return microvolts * ((std::tanh(time / quickness) - std::tanh((time - hold) / quickness)) / 2 +
                             twitch * bellAt(time, -0.02, 0.005));
    });
    return {{seconds, hold + 0.6}, BlinkPattern};
}

/// A step that decays, or a wave of any shape, on one electrode alone.
PlantedMimic plantPop(Planter& planter, Random& random, double seconds) {
    PlantedField field(tenTwentyCount);
    field[tenTwentyElectrodes().indexOf(planter.anyElectrode(random).name)] = 1;
    const double microvolts =
        drawLogarithmic(random, 4, 50) * planter.quietMicrovolts(field, seconds) * eitherSign(random);
    const bool step = random.chance(0.5);
    const double width = step ? drawLogarithmic(random, 0.015, 0.4) : drawLogarithmic(random, 0.004, 0.04);
    const double slow = random.chance(0.5) ? random.uniform(-0.5, 0.7) : 0;
    const int count = random.chance(0.2) ? 4 : 1;
    const double spacing = random.uniform(0.3, 0.9);
    for (int index = 0; index < count; ++index) {
        planter.add(field, seconds + 0.2 + index * spacing, {-0.2, 2.5}, [&](double time) {
            if (step)
                return time < 0 ? 0 : microvolts * std::exp(-time / width);
            return microvolts * (bellAt(time, 0, width) + slow * bellAt(time, 0.2, 0.07));
        });
    }
    return {{seconds, 0.4 + count * spacing}, NoisePattern};
}

/// Bursts of motor units under a few electrodes; repeated with a slow wave, they are chewing.
PlantedMimic plantMuscle(Planter& planter, Random& random, double seconds) {
    const bool chewing = random.chance(0.25);
    const double length = chewing ? random.uniform(0.15, 0.35) : drawLogarithmic(random, 0.12, 2);
    const double spacing = chewing ? random.uniform(0.55, 0.9) : length;
    const int bursts = chewing ? 4 : 1;
    const Electrode& near = chewing ? *findElectrode("T7") : planter.anyElectrode(random);
    const double microvolts = drawLogarithmic(random, 25, 250);
    const double firing = drawLogarithmic(random, 0.1, 1);
    for (int unit = 0, units = 1 + random.below(5); unit < units; ++unit) {
        const double side = chewing && unit % 2 == 1 ? -1 : 1;
        const HeadVector centre{side * near.x + random.normal(0, 0.2), near.y + random.normal(0, 0.25),
                                near.z};
        const PlantedField field = planter.normalised(bellField(centre, random.uniform(0.25, 0.7)));
        const double slow = chewing ? random.normal(0, 0.4) : 0;
        double drift = 0;
        planter.add(field, seconds, {0, bursts * spacing}, [&](double time) {
            const double envelope =
                std::sin(std::numbers::pi * std::min(1.0, std::fmod(time, spacing) / length));
            const double pulse = random.chance(firing) ? random.normal() / std::sqrt(firing) : 0;
            drift = std::lerp(drift, pulse, 0.2);
            return microvolts * (std::sqrt(std::abs(envelope)) * (pulse - drift) +
                                 slow * std::sin(wholeCircle * time / spacing));
        });
    }
    return {{seconds, bursts * spacing}, NoisePattern, 0.4F};
}

/// The heart is far away, so its field is close to a uniform gradient, bent by each electrode's contact.
PlantedMimic plantHeartbeat(Planter& planter, Random& random, double seconds) {
    const HeadVector axis{1, random.normal(0.3, 0.5), random.normal(0, 0.4)};
    const double uneven = drawLogarithmic(random, 0.03, 0.6);
    const double curve = random.uniform(1, 2.5);
    PlantedField field;
    for (const QString& name : tenTwentyElectrodes()) {
        const HeadVector place = electrodePosition(name);
        const double along = axis[0] * place[0] + axis[1] * place[1] + axis[2] * place[2];
        field.push_back(
            float(std::copysign(std::pow(std::abs(along), curve), along) + random.normal(0, uneven)));
    }
    field = planter.normalised(field);
    const double microvolts =
        drawLogarithmic(random, 2.5, 12) * planter.quietMicrovolts(field, seconds) * eitherSign(random);
    const double period = 60 / random.uniform(50, 120);
    const double jitter = random.uniform(0, 0.06);
    const double width = random.uniform(0.007, 0.016);
    const double q = random.uniform(0, 0.2), s = random.uniform(0, 0.5), t = random.uniform(-0.1, 0.35);
    const double length = random.uniform(10, 18);
    for (int beat = 0; beat * period < length; ++beat) {
        planter.add(
            field, seconds + period * (beat + random.normal(0, jitter)), {-0.3, 0.8}, [&](double time) {
                return microvolts * (bellAt(time, 0, width) - q * bellAt(time, -2.4 * width, width) -
                                     s * bellAt(time, 2.6 * width, width) + t * bellAt(time, 0.26, 0.045));
            });
    }
    // A real heart does not start or stop, so the first and last beats teach nothing.
    return {TimeSpan{seconds, length}.widened(-2), NoisePattern, 0.5F};
}

} // namespace

void plantMimics(Planter& planter, Random& random) {
    static constexpr std::array<std::pair<MimicMaker, double>, 8> makers{{{plantRhythm, 0.19},
                                                                          {plantSlowWaves, 0.12},
                                                                          {plantSleepTransient, 0.08},
                                                                          {plantBlink, 0.16},
                                                                          {plantGlance, 0.08},
                                                                          {plantPop, 0.17},
                                                                          {plantMuscle, 0.16},
                                                                          {plantHeartbeat, 1}}};
    for (double seconds = planter.span().onsetSeconds + 0.5; seconds < planter.span().endSeconds() - 2;) {
        double drawn = random.uniform();
        const auto maker =
            std::ranges::find_if(makers, [&](const auto& entry) { return (drawn -= entry.second) < 0; });
        const PlantedMimic& mimic = planter.mimics.emplace_back(maker->first(planter, random, seconds));
        const double lead = mimic.span.onsetSeconds - seconds;
        seconds = mimic.span.endSeconds() + lead + random.uniform(0.3, 1.5);
    }
}

} // namespace nasion
