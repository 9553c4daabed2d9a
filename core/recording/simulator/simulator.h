#pragma once

#include "core/recording/electrodes.h"
#include "core/recording/recording.h"

#include <cstdint>
#include <optional>

namespace nasion {

/// Something that happens during a simulated recording. Outside all scenes the eyes are closed.
struct Scene {
    enum class Kind {
        /// Blinks, and little alpha.
        EyesOpen,
        /// Stage N2: spindles, vertex waves and K-complexes.
        LightSleep,
        /// Stage N3: large frontal slow waves.
        DeepSleep,
        Muscle,
        Chewing,
        FocalSlowing,
        /// Spike-and-slow-wave complexes, now and then.
        Spikes,
        /// A rhythm that starts at the focus, grows, slows and spreads, and leaves slowing behind.
        FocalSeizure,
        /// Generalised spike-and-wave at about 3 Hz.
        AbsenceSeizure,
    };

    Kind kind = Kind::EyesOpen;
    TimeSpan span;
    /// The electrode over the source of a focal scene.
    QString focus = QStringLiteral("F8");
    /// Multiplies the usual amplitude.
    double strength = 1;
};

/// One stay in a microstate.
struct MicrostateStay {
    int state = 0;
    double durationSeconds = 0;
};

struct SimulationOptions {
    double seconds = 600;
    int rateHz = 256;
    std::uint64_t seed = 1;
    QStringList electrodes = tenTwentyElectrodes() + QStringList{"A1", "A2"};
    /// Unset: standardScenes(seconds). Empty: nothing but the ongoing activity.
    std::optional<std::vector<Scene>> scenes = {};

    /// The root mean square of each ongoing activity where it is largest. 0 leaves it out.
    double backgroundMicrovolts = 9;
    double alphaMicrovolts = 20;
    double microstateMicrovolts = 9;
    double alphaHz = 10;
    /// From 0 to 1: adds theta and delta everywhere, and slows and weakens the alpha.
    double diffuseSlowing = 0;
    /// Adds the channel "ECG", which also leaks into the ears.
    bool ecg = true;

    /// A value for each electrode in each map. Empty: the four classic maps, A to D.
    std::vector<std::vector<float>> microstateMaps = {};
    /// Repeated to the end. Empty: a random one with stays of about 90 ms.
    std::vector<MicrostateStay> microstateSequence = {};
};

/// What the simulator put into a recording.
struct TrueEvent {
    /// "sz", "spike", "focal_slowing", "blink", "muscle", "chewing", "eyes_open", "light_sleep",
    /// "deep_sleep", "spindle", "vertex_wave" or "k_complex".
    QString type;
    /// A spike's span is its pointed part, centred on the peak.
    TimeSpan span;
    /// The electrode over the source, if it is focal.
    QStringList channels = {};
};

struct Simulation {
    /// Its samples are computed when they are read, and do not depend on how the reading is divided.
    Recording recording;
    /// Sorted by onset.
    std::vector<TrueEvent> events;
    std::vector<std::vector<float>> microstateMaps;
    /// It repeats to the end of the recording.
    std::vector<MicrostateStay> microstateSequence;

    std::vector<TrueEvent> eventsOfType(const QString& type) const;
};

constexpr double longestSimulationSeconds = 7 * 86400.0;
constexpr int lowestSimulatedRateHz = 64;
constexpr int highestSimulatedRateHz = 4096;

/// The same options always give the same recording. Throws when one is out of range.
Simulation simulate(const SimulationOptions& options = {});

/// Right temporal epilepsy: spikes, slowing, a seizure, a meal and a nap in the first ten minutes, or
/// pressed into a shorter recording. A longer one goes on with waking, sleep and a seizure every two hours.
std::vector<Scene> standardScenes(double seconds);

/// Ten minutes with the standard scenes.
Recording demoRecording();

} // namespace nasion
