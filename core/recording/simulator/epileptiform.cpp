#include "core/recording/simulator/dipole.h"
#include "core/recording/simulator/ingredients.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace nasion::simulator {
namespace {

/// One cycle of a seizure's rhythm: a sine at a sharpness of 0, a spike and wave at 1.
double ictalCycle(double cycles, double sharpness) {
    const double phase = cycles - std::floor(cycles);
    const double wave = std::sin(2 * std::numbers::pi * (phase - 0.35));
    const double spike = 1.7 * bell(phase, 0.2, 0.045) - 0.6 * bell(phase, 0.32, 0.05) - 0.12;
    return (1 - 0.35 * sharpness) * wave + sharpness * spike;
}

/// The cycles so far of a rhythm that glides from one frequency to another.
double glidingCycles(double seconds, double durationSeconds, double fromHz, double toHz) {
    const double decay = std::log(fromHz / toHz) / durationSeconds;
    return fromHz * (1 - std::exp(-decay * seconds)) / decay;
}

void addPolymorphicDelta(Stage& stage, const TimeSpan& span, const QString& focus, const Shape& microvolts,
                         Random& random) {
    const Noise delta(stage.options.rateHz,
                      [](double hertz) { return bell(hertz, 1.8, 0.9) + 0.3 * bell(hertz, 4.5, 1.3); });
    for (const double heading : {0, 120, 240})
        stage.addModulated(span, stage.fieldBelow(focus, 0.68, 35, heading), delta.signal(random.next()),
                           microvolts);
}

} // namespace

bool isSeizure(const Scene& scene) {
    return scene.kind == Scene::Kind::FocalSeizure || scene.kind == Scene::Kind::AbsenceSeizure;
}

void addFocalSlowing(Stage& stage, const Scene& scene, Random random) {
    const auto microvolts = [scene](double seconds) {
        return 20 * scene.strength * fadedEnds(seconds, scene.span.durationSeconds, 1);
    };
    addPolymorphicDelta(stage, scene.span, scene.focus, microvolts, random);
    stage.events.push_back({"focal_slowing", scene.span, {scene.focus}});
}

void addSpikes(Stage& stage, const Scene& scene, Random random) {
    const Field spikeField = stage.fieldBelow(scene.focus, 0.66, 15, 180);
    const Field waveField = stage.fieldBelow(scene.focus, 0.6, 15, 180);
    const std::vector<Scene>& scenes = *stage.options.scenes;
    double peak = scene.span.onsetSeconds + random.uniform(1, 2);
    while (peak + 0.8 < scene.span.endSeconds()) {
        const double microvolts = -scene.strength * random.uniform(105, 165);
        const double rise = random.uniform(0.009, 0.014);
        const bool ictal = std::ranges::any_of(scenes, [peak](const Scene& other) {
            return isSeizure(other) && other.span.widened(2).contains(peak);
        });
        if (!ictal) {
            const TimeSpan span{peak - 0.15, 0.95};
            stage.addWave(span, spikeField, microvolts, [rise](double seconds) {
                return bell(seconds, 0.15, seconds < 0.15 ? rise : 1.45 * rise) -
                       0.12 * bell(seconds, 0.15 - 3 * rise, rise) -
                       0.38 * bell(seconds, 0.15 + 5 * rise, 2.2 * rise);
            });
            stage.addWave(span, waveField, 0.5 * microvolts, [](double seconds) {
                return bell(seconds, 0.37, 0.07) - 0.22 * bell(seconds, 0.57, 0.09);
            });
            stage.events.push_back({"spike", {peak - 3 * rise, 6 * rise}, {scene.focus}});
        }
        peak += random.uniform(3, 20);
    }
}

void addFocalSeizure(Stage& stage, const Scene& scene, Random random) {
    const double duration = scene.span.durationSeconds;
    const double fromHz = random.uniform(6.5, 8.5);
    const double toHz = random.uniform(2, 2.8);
    const std::uint64_t rhythmSeed = random.next();
    /// A patch of cortex that joins when `joins` of the seizure has passed.
    const auto recruit = [&](const QString& electrode, double radius, double joins, double microvolts) {
        const double lag = joins * random.uniform(0.3, 1);
        const std::uint64_t own = random.next();
        stage.addWave(scene.span, stage.fieldBelow(electrode, radius, 20, random.uniform(0, 360)),
                      -microvolts * scene.strength, [=](double seconds) {
                          const double done = seconds / duration;
                          const double cycles = glidingCycles(seconds, duration, fromHz, toHz) - lag +
                                                0.3 * wander(rhythmSeed, 1.1 * seconds) +
                                                0.1 * wander(own, 2.5 * seconds);
                          const double growth = 0.35 * smoothRise(seconds - joins * duration, 0, 1.5) +
                                                0.65 * smoothRise(done, joins, joins + 0.35);
                          return growth * smoothRise(duration - seconds, 0, 0.8) *
                                 (1 + 0.3 * wander(own + 1, 2.2 * seconds)) *
                                 ictalCycle(cycles, 0.2 + 0.8 * smoothRise(done, 0.15, 0.7));
                      });
    };
    recruit(scene.focus, 0.7, 0, 100);
    double joins = 0.04;
    for (const QString& neighbour : tenTwentyNeighbours(findElectrode(scene.focus)->name)) {
        recruit(neighbour, 0.66, joins += 0.06, 55);
        for (const QString& further : tenTwentyNeighbours(neighbour))
            recruit(further, 0.64, joins + random.uniform(0.1, 0.3), 17);
    }
    recruit(homologousElectrode(scene.focus), 0.62, 0.45, 35);

    const auto muscle = [=](double seconds) { return 11 * bell(seconds / duration, 0.6, 0.13); };
    addMuscleTone(stage, scene.span, muscle, random);
    const double afterSeconds = std::min(duration, 40.0);
    const auto afterwards = [=](double seconds) {
        return 22 * scene.strength * smoothRise(seconds, 0, 2) * (1 - smoothRise(seconds, 0, afterSeconds));
    };
    addPolymorphicDelta(stage, {scene.span.endSeconds(), afterSeconds}, scene.focus, afterwards, random);
    stage.events.push_back({"sz", scene.span, {scene.focus}});
}

void addAbsenceSeizure(Stage& stage, const Scene& scene, Random random) {
    const double duration = scene.span.durationSeconds;
    const double fromHz = random.uniform(3.3, 3.8);
    const std::uint64_t rhythmSeed = random.next();
    for (const auto& [electrode, microvolts] :
         {std::pair("F3", 170), {"F4", 170}, {"Cz", 70}, {"CP5", 50}, {"CP6", 50}}) {
        const std::uint64_t own = random.next();
        stage.addWave(
            scene.span, stage.fieldBelow(electrode, 0.58), -microvolts * scene.strength, [=](double seconds) {
                const double cycles = glidingCycles(seconds, duration, fromHz, 2.6) +
                                      0.1 * wander(rhythmSeed, seconds) + 0.03 * wander(own, seconds);
                return fadedEnds(seconds, duration, 0.4) * (1 + 0.2 * wander(own + 1, 2 * seconds)) *
                       ictalCycle(cycles, 1);
            });
    }
    stage.events.push_back({"sz", scene.span});
}

} // namespace nasion::simulator
