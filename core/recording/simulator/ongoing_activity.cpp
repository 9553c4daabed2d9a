#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/recording/simulator/dipole.h"
#include "core/recording/simulator/ingredients.h"

#include <algorithm>
#include <cmath>

namespace nasion::simulator {
namespace {

/// How much of the waking rhythms is left at each time, in steps of a quarter of a second.
Shape wakingLevel(const SimulationOptions& options, double withEyesOpen, double otherwise) {
    constexpr double stepsPerSecond = 4;
    auto levels =
        std::make_shared<std::vector<float>>(std::size_t(options.seconds * stepsPerSecond) + 3, 1.0F);
    for (const Scene& scene : *options.scenes) {
        const bool asleep = scene.kind == Scene::Kind::LightSleep || scene.kind == Scene::Kind::DeepSleep;
        if (!asleep && !isSeizure(scene) && scene.kind != Scene::Kind::EyesOpen)
            continue;
        const double level = scene.kind == Scene::Kind::EyesOpen ? withEyesOpen : otherwise;
        const double fade = scene.kind == Scene::Kind::EyesOpen ? 0.5 : 4;
        const TimeSpan span = scene.span.widened(fade).intersection({0, options.seconds + 0.5});
        for (auto step = int(span.onsetSeconds * stepsPerSecond); step < span.endSeconds() * stepsPerSecond;
             ++step) {
            const double seconds = step / stepsPerSecond;
            const double inside =
                std::min(seconds - scene.span.onsetSeconds, scene.span.endSeconds() - seconds);
            (*levels)[step] =
                std::min((*levels)[step], float(std::lerp(1, level, smoothRise(inside, -fade, 0))));
        }
    }
    return [levels](double seconds) {
        const double position = seconds * stepsPerSecond;
        const auto step = std::size_t(position);
        return (*levels)[step] + (position - double(step)) * ((*levels)[step + 1] - (*levels)[step]);
    };
}

double restingRhythmHz(const SimulationOptions& options) {
    return options.alphaHz * (1 - 0.35 * options.diffuseSlowing);
}

/// A and B are the two diagonals, C runs from front to back, and D is fronto-central (Koenig 2002).
std::vector<Field> classicMicrostateMaps(const QStringList& electrodes) {
    const std::array<Dipole, 4> dipoles{{{{0, 0, 0.15}, {0.72, 0.62, 0.3}},
                                         {{0, 0, 0.15}, {-0.72, 0.62, 0.3}},
                                         {{0, -0.1, 0.1}, {0, 1, 0.05}},
                                         {{0, 0.15, 0.4}, {0, 0.25, 1}}}};
    std::vector<Field> maps;
    maps.reserve(dipoles.size());
    for (const Dipole& dipole : dipoles)
        maps.push_back(dipoleField(dipole, electrodes));
    return maps;
}

std::vector<MicrostateStay> randomMicrostateSequence(int stateCount, double seconds, Random& random) {
    std::vector<MicrostateStay> stays;
    int state = 0;
    for (double total = 0; total < seconds; total += stays.back().durationSeconds) {
        state = (state + 1 + random.below(stateCount - 1)) % stateCount;
        stays.push_back({state, 0.04 + 0.044 * std::exp(random.normal(0, 0.5))});
    }
    return stays;
}

void checkMicrostates(const SimulationOptions& options) {
    for (const Field& map : options.microstateMaps) {
        if (std::ssize(map) != options.electrodes.size())
            throw Error(Tr::tr("a microstate map needs one value for each electrode"));
    }
    for (const MicrostateStay& stay : options.microstateSequence) {
        if (stay.state < 0 || stay.state >= std::ssize(options.microstateMaps) ||
            !(stay.durationSeconds >= 0.001))
            throw Error(Tr::tr("a microstate stay needs one of the maps, and at least a millisecond"));
    }
}

/// The repeating sequence, with the time at which each stay ends.
struct MicrostateClock {
    std::vector<MicrostateStay> stays;
    std::vector<double> ends = {};

    /// Keeps the values that fall in `state`. Maps blend over a few milliseconds, so the signal has no step.
    void gate(int state, qint64 first, double rateHz, std::span<float> values) const {
        constexpr double blendSeconds = 0.006;
        const std::size_t count = stays.size();
        std::size_t stay = 0;
        for (float& value : values) {
            const double elapsed = double(first++) / rateHz;
            const double seconds =
                std::max(0.0, elapsed - double(qint64(elapsed / ends.back())) * ends.back());
            if (seconds >= ends[stay] || (stay > 0 && seconds < ends[stay - 1]))
                stay =
                    std::min<std::size_t>(std::ranges::upper_bound(ends, seconds) - ends.begin(), count - 1);
            const double sinceStart = seconds - (stay > 0 ? ends[stay - 1] : 0);
            const double untilEnd = ends[stay] - seconds;
            const double margin = std::min(sinceStart, untilEnd);
            float weight = stays[stay].state == state ? 1 : 0;
            if (margin < blendSeconds) {
                const std::size_t other = (stay + (untilEnd < sinceStart ? 1 : count - 1)) % count;
                weight = std::lerp(stays[other].state == state ? 1.0F : 0.0F, weight,
                                   float(smoothRise(margin, -blendSeconds, blendSeconds)));
            }
            value *= weight;
        }
    }
};

} // namespace

void addBackground(Stage& stage, Random random) {
    const SimulationOptions& options = stage.options;
    const auto awake = [](double hertz) {
        const double falling = std::pow(hertz * hertz + 1, -0.36) * hertz / std::hypot(hertz, 0.4);
        return falling / std::hypot(1, hertz / 45) + 0.035 * bell(hertz, 19, 5) + 0.008;
    };
    const Noise noise(options.rateHz, awake);
    const Noise slow(options.rateHz,
                     [](double hertz) { return bell(hertz, 2.2, 1.1) + 0.65 * bell(hertz, 5.5, 1.3); });
    // Each electrode also sees its neighbours' sources.
    const double share = 0.75 * std::sqrt(21.0 / double(std::max<qsizetype>(21, options.electrodes.size())));
    for (const QString& electrode : options.electrodes) {
        const double tilt = random.uniform(0, 30);
        const Field field = stage.fieldBelow(electrode, 0.72, tilt, random.uniform(0, 360));
        const double gain = share * random.uniform(0.85, 1.15);
        stage.addSteady({0, options.seconds}, field, gain * options.backgroundMicrovolts,
                        noise.signal(random.next()), 0);
        stage.addSteady({0, options.seconds}, field, gain * 22 * options.diffuseSlowing,
                        slow.signal(random.next()), 0);
    }
}

void addAlpha(Stage& stage, Random random) {
    const SimulationOptions& options = stage.options;
    const double microvolts = options.alphaMicrovolts * (1 - 0.5 * options.diffuseSlowing);
    if (microvolts == 0)
        return;
    const double centreHz = restingRhythmHz(options);
    const Noise noise(options.rateHz, [centreHz](double hertz) {
        return bell(hertz, centreHz, 0.45) + 0.12 * bell(hertz, centreHz, 1.4) +
               0.06 * bell(hertz, 2 * centreHz, 1);
    });
    const Shape level = wakingLevel(options, 0.22, 0.08);
    const auto add = [&](const Field& field, double gain) {
        stage.addModulated({0, options.seconds}, timesGain(field, gain * microvolts),
                           noise.signal(random.next()), level);
    };
    // The shared source makes both sides wax and wane together.
    add(stage.fieldBelow("POz", 0.55, 25, 180), 0.8);
    add(stage.fieldBelow("PO7", 0.66, 20, 180), 0.5);
    add(stage.fieldBelow("PO8", 0.66, 20, 180), 0.55);
    add(stage.fieldBelow("Pz", 0.6), 0.25);
}

void addMicrostates(Stage& stage, Random random) {
    SimulationOptions& options = stage.options;
    if (options.microstateMaps.empty())
        options.microstateMaps = classicMicrostateMaps(options.electrodes);
    const int stateCount = int(options.microstateMaps.size());
    const Signal carrier =
        Noise::around(options.rateHz, 0.9 * restingRhythmHz(options), 3).signal(random.next());
    if (options.microstateSequence.empty())
        options.microstateSequence =
            randomMicrostateSequence(stateCount, std::min(options.seconds, 600.0), random);
    checkMicrostates(options);
    if (options.microstateMicrovolts == 0)
        return;

    auto clock = std::make_shared<MicrostateClock>(MicrostateClock{options.microstateSequence});
    double end = 0;
    for (const MicrostateStay& stay : clock->stays)
        clock->ends.push_back(end += stay.durationSeconds);
    const Shape level = wakingLevel(options, 0.7, 0.6);
    const double rateHz = options.rateHz;
    for (int state = 0; state < stateCount; ++state) {
        const auto gated = [=](qint64 first, std::span<float> values) {
            carrier(first, values);
            clock->gate(state, first, rateHz, values);
        };
        stage.addModulated({0, options.seconds},
                           timesGain(options.microstateMaps[state], options.microstateMicrovolts), gated,
                           level);
    }
}

} // namespace nasion::simulator
