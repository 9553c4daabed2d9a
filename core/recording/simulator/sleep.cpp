#include "core/recording/simulator/ingredients.h"

#include <cmath>
#include <numbers>

namespace nasion::simulator {
namespace {

void addSpindles(Stage& stage, const Scene& scene, double meanIntervalSeconds, Random& random) {
    const std::array<Field, 3> fields{stage.fieldBelow("FCz", 0.55), stage.fieldBelow("C3", 0.62),
                                      stage.fieldBelow("C4", 0.62)};
    const double ownHz = random.uniform(11.8, 14.5);
    double onset = scene.span.onsetSeconds + random.uniform(1, 4);
    while (onset + 2 < scene.span.endSeconds()) {
        const TimeSpan span{onset, random.uniform(0.8, 2)};
        const double hertz = ownHz + random.uniform(-0.5, 0.5);
        const double microvolts = scene.strength * random.uniform(16, 30);
        for (const Field& field : fields) {
            const double lag = random.uniform(0, 1.5);
            stage.addWave(span, field, microvolts, [=](double seconds) {
                const double envelope = std::sin(std::numbers::pi * seconds / span.durationSeconds);
                return envelope * envelope * std::sin(2 * std::numbers::pi * hertz * seconds + lag);
            });
        }
        stage.events.push_back({"spindle", span});
        onset = span.endSeconds() + meanIntervalSeconds * random.uniform(0.2, 1.8);
    }
}

void addSleepTransients(Stage& stage, const Scene& scene, Random& random) {
    const Field vertex = stage.fieldBelow("Cz", 0.62);
    const Field frontal = stage.fieldBelow("Fz", 0.45);
    double onset = scene.span.onsetSeconds + random.uniform(3, 9);
    while (onset + 2 < scene.span.endSeconds()) {
        const double strength = scene.strength * random.uniform(0.8, 1.2);
        if (random.chance(0.5)) {
            stage.addWave({onset, 0.7}, vertex, -75 * strength, [](double seconds) {
                return bell(seconds, 0.25, 0.045) - 0.35 * bell(seconds, 0.4, 0.08);
            });
            stage.events.push_back({"vertex_wave", {onset + 0.1, 0.4}, {"Cz"}});
        } else {
            stage.addWave({onset, 1.8}, frontal, -140 * strength, [](double seconds) {
                return bell(seconds, 0.45, 0.11) - 0.7 * bell(seconds, 0.88, 0.22);
            });
            stage.events.push_back({"k_complex", {onset + 0.2, 1.2}, {"Fz"}});
        }
        onset += random.uniform(8, 25);
    }
}

void addSleepRhythm(Stage& stage, const Scene& scene, const Noise& noise, double microvolts, Random& random) {
    for (const char* electrode : {"AF3", "AF4", "FC5", "FC6", "Cz", "CP5", "CP6", "PO3", "PO4"})
        stage.addSteady(scene.span, stage.fieldBelow(electrode, 0.62), scene.strength * microvolts,
                        noise.signal(random.next()), 3);
}

} // namespace

void addLightSleep(Stage& stage, const Scene& scene, Random random) {
    const Noise theta(stage.options.rateHz,
                      [](double hertz) { return bell(hertz, 1.5, 1) + 0.6 * bell(hertz, 5, 1.6); });
    addSleepRhythm(stage, scene, theta, 10, random);
    addSpindles(stage, scene, 6, random);
    addSleepTransients(stage, scene, random);
    stage.events.push_back({"light_sleep", scene.span});
}

void addDeepSleep(Stage& stage, const Scene& scene, Random random) {
    const double peakHz = random.uniform(0.7, 1.3);
    const Noise delta(stage.options.rateHz, [peakHz](double hertz) {
        return bell(hertz, peakHz, 0.4) + 0.35 * bell(hertz, 2, 0.8) + 0.09 * bell(hertz, 4.5, 2);
    });
    addSleepRhythm(stage, scene, delta, 24, random);
    stage.addSteady(scene.span, stage.fieldBelow("Fz", 0.4), 48 * scene.strength, delta.signal(random.next()),
                    3);
    addSpindles(stage, scene, 20, random);
    stage.events.push_back({"deep_sleep", scene.span});
}

} // namespace nasion::simulator
