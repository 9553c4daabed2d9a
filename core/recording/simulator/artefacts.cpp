#include "core/recording/simulator/dipole.h"
#include "core/recording/simulator/ingredients.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace nasion::simulator {
namespace {

/// The P, Q, R, S and T waves around an R peak at 0.
double heartbeat(double seconds) {
    return 0.11 * bell(seconds, -0.17, 0.024) - 0.1 * bell(seconds, -0.028, 0.008) + bell(seconds, 0, 0.01) -
           0.24 * bell(seconds, 0.03, 0.01) + 0.26 * bell(seconds, 0.24, 0.042);
}

/// The heart speeds up with each breath, and much more in a focal seizure.
std::vector<double> heartbeatTimes(const SimulationOptions& options, Random& random) {
    std::vector<TimeSpan> seizures;
    for (const Scene& scene : *options.scenes) {
        if (scene.kind == Scene::Kind::FocalSeizure)
            seizures.push_back(scene.span);
    }
    const double restingPerMinute = random.uniform(62, 76);
    std::vector<double> beats{-0.6};
    while (beats.back() < options.seconds + 1) {
        const double now = beats.back();
        double perMinute =
            restingPerMinute + 2.5 * std::sin(2 * std::numbers::pi * now / 4.2) + random.normal();
        for (const TimeSpan& seizure : seizures)
            perMinute += 42 * smoothRise(now - seizure.onsetSeconds, 0, 15) *
                         (1 - smoothRise(now - seizure.endSeconds(), 0, 45));
        beats.push_back(now + 60 / std::min(perMinute, 150.0));
    }
    return beats;
}

Field fieldOfBothSides(const HeadVector& right, double halfWidth, double leftGain,
                       const QStringList& electrodes) {
    Field field = scalpField(right, halfWidth, electrodes);
    const Field left = scalpField({-right[0], right[1], right[2]}, halfWidth, electrodes);
    for (std::size_t index = 0; index < field.size(); ++index)
        field[index] += float(leftGain) * left[index];
    return field;
}

} // namespace

void addHeart(Stage& stage, Random random) {
    const SimulationOptions& options = stage.options;
    Field field;
    for (const QString& name : options.electrodes)
        field.push_back(float(electrodePosition(name)[0] * (findElectrode(name)->onScalp ? -0.002 : -0.012)));
    field.push_back(1);
    const auto beats = std::make_shared<const std::vector<double>>(heartbeatTimes(options, random));
    const double rateHz = options.rateHz;
    const auto signal = [beats, rateHz](qint64 first, std::span<float> values) {
        auto next = std::ranges::upper_bound(*beats, double(first) / rateHz);
        for (float& value : values) {
            const double seconds = double(first++) / rateHz;
            if (seconds >= *next)
                ++next;
            value = float(heartbeat(seconds - next[-1]) + heartbeat(seconds - *next));
        }
    };
    stage.addSteady({0, options.seconds}, field, 850, signal, 0);
}

void addBlinks(Stage& stage, const Scene& scene, Random random) {
    // The cornea is positive, and the lid carries that towards the forehead.
    const Field field = fieldOfBothSides({0.33, 0.93, -0.25}, 0.48, 1, stage.options.electrodes);
    double onset = scene.span.onsetSeconds + random.uniform(0.3, 1.5);
    while (onset + 0.5 < scene.span.endSeconds()) {
        const double riseSeconds = random.uniform(0.04, 0.06);
        stage.addWave({onset - 0.1, 1.3}, field, scene.strength * random.uniform(100, 170),
                      [riseSeconds](double seconds) {
                          return bell(seconds, 0.25, seconds < 0.25 ? riseSeconds : 1.7 * riseSeconds) -
                                 0.12 * bell(seconds, 0.6, 0.18);
                      });
        stage.events.push_back({"blink", {onset, 0.4}, {"Fp1", "Fp2"}});
        onset += random.uniform(1, 6);
    }
    stage.events.push_back({"eyes_open", scene.span});
}

void addMuscleTone(Stage& stage, const TimeSpan& span, const Shape& microvolts, Random& random) {
    const double cornerHz = random.uniform(18, 32);
    const Noise noise(stage.options.rateHz, [cornerHz](double hertz) {
        const double ratio = hertz / cornerHz;
        return ratio * ratio / (1 + ratio * ratio) / std::hypot(1, hertz / 70);
    });
    for (const char* electrode : {"T7", "T8", "F7", "F8", "TP7", "TP8", "AF7", "AF8"}) {
        const Field field = scalpField(electrodePosition(electrode), 0.33, stage.options.electrodes);
        const double gain = random.uniform(0.6, 1.1) * (electrode[0] == 'A' ? 0.5 : 1);
        stage.addModulated(span, timesGain(field, gain), noise.signal(random.next()), microvolts);
    }
}

void addMuscle(Stage& stage, const Scene& scene, Random random) {
    const auto microvolts = [scene, seed = random.next()](double seconds) {
        return 24 * scene.strength * (1 + 0.45 * wander(seed, 1.5 * seconds)) *
               fadedEnds(seconds, scene.span.durationSeconds, 0.3);
    };
    addMuscleTone(stage, scene.span, microvolts, random);
    stage.events.push_back({"muscle", scene.span});
}

void addChewing(Stage& stage, const Scene& scene, Random random) {
    const double hertz = random.uniform(1, 1.9);
    const double burstShare = random.uniform(0.07, 0.14);
    const std::uint64_t seed = random.next();
    const auto cycles = [=](double seconds) { return hertz * seconds + 0.3 * wander(seed, seconds / 2); };
    const auto effort = [=](double seconds) {
        return scene.strength * (1 + 0.25 * wander(seed + 1, seconds)) *
               fadedEnds(seconds, scene.span.durationSeconds, 0.4);
    };
    const auto microvolts = [=](double seconds) {
        const double phase = cycles(seconds);
        return 70 * effort(seconds) * (0.04 + bell(phase - std::floor(phase), 0.5, burstShare));
    };
    addMuscleTone(stage, scene.span, microvolts, random);
    // The tongue is a dipole too, and the jaw pulls on the temporal electrodes.
    const Field jaw =
        fieldOfBothSides({0.85, 0.4, -0.35}, 0.6, random.uniform(0.6, 1.2), stage.options.electrodes);
    stage.addWave(scene.span, jaw, random.uniform(15, 55), [=](double seconds) {
        return effort(seconds) * std::sin(2 * std::numbers::pi * cycles(seconds));
    });
    stage.events.push_back({"chewing", scene.span});
}

} // namespace nasion::simulator
