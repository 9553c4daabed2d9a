#include "core/recording/simulator/simulator.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/recording/memory_recording.h"
#include "core/recording/simulator/dipole.h"
#include "core/recording/simulator/ingredients.h"

#include <QCryptographicHash>

#include <algorithm>

namespace nasion {
namespace {

void checkSimulationOptions(const SimulationOptions& options) {
    if (!(options.seconds >= 1 && options.seconds <= longestSimulationSeconds))
        throw Error(Tr::tr("a simulated recording lasts from 1 to %1 seconds").arg(longestSimulationSeconds));
    if (options.rateHz < lowestSimulatedRateHz || options.rateHz > highestSimulatedRateHz)
        throw Error(Tr::tr("a simulated recording has a rate from %1 to %2 Hz")
                        .arg(lowestSimulatedRateHz)
                        .arg(highestSimulatedRateHz));
    if (!(options.diffuseSlowing >= 0 && options.diffuseSlowing <= 1))
        throw Error(Tr::tr("the diffuse slowing lies between 0 and 1"));
    if (!(options.alphaHz >= 2 && options.alphaHz <= 20))
        throw Error(Tr::tr("the posterior rhythm lies between 2 and 20 Hz"));
    if (options.electrodes.isEmpty())
        throw Error(Tr::tr("a simulated recording needs an electrode"));
}

void addScene(simulator::Stage& stage, const Scene& scene, Random random) {
    using namespace simulator;
    switch (scene.kind) {
    case Scene::Kind::EyesOpen:
        return addBlinks(stage, scene, random);
    case Scene::Kind::LightSleep:
        return addLightSleep(stage, scene, random);
    case Scene::Kind::DeepSleep:
        return addDeepSleep(stage, scene, random);
    case Scene::Kind::Muscle:
        return addMuscle(stage, scene, random);
    case Scene::Kind::Chewing:
        return addChewing(stage, scene, random);
    case Scene::Kind::FocalSlowing:
        return addFocalSlowing(stage, scene, random);
    case Scene::Kind::Spikes:
        return addSpikes(stage, scene, random);
    case Scene::Kind::FocalSeizure:
        return addFocalSeizure(stage, scene, random);
    case Scene::Kind::AbsenceSeizure:
        return addAbsenceSeizure(stage, scene, random);
    }
}

/// Covers the events and a second of samples, so it changes with the options and with the simulator.
QString simulationFingerprint(const Simulation& simulation) {
    const Recording& recording = simulation.recording;
    QCryptographicHash hash(QCryptographicHash::Md5);
    hash.addData(QByteArray::number(recording.durationSeconds(), 'g', 17));
    std::vector<int> channels;
    for (const Channel& channel : recording.channels) {
        channels.push_back(int(channels.size()));
        hash.addData(channel.label.toUtf8());
    }
    for (const TrueEvent& event : simulation.events)
        hash.addData((event.type + QString::number(event.span.endSeconds(), 'g', 17)).toUtf8());
    const Segment& whole = recording.segments.front();
    constexpr int probes = 8;
    for (int probe = 0; probe < probes; ++probe) {
        const SignalBlock block = recording.read(channels, whole, whole.recordCount * probe / probes, 32);
        hash.addData(QByteArrayView(std::as_bytes(std::span(block.values))));
    }
    return hash.result().toHex();
}

} // namespace

std::vector<TrueEvent> Simulation::eventsOfType(const QString& type) const {
    std::vector<TrueEvent> found;
    std::ranges::copy_if(events, std::back_inserter(found),
                         [&](const TrueEvent& event) { return event.type == type; });
    return found;
}

Simulation simulate(const SimulationOptions& options) {
    checkSimulationOptions(options);
    std::vector<Scene> scenes = options.scenes ? *options.scenes : standardScenes(options.seconds);
    for (Scene& scene : scenes) {
        scene.span = scene.span.intersection({0, options.seconds});
        // Throws for an unknown focus, also in a scene that would not use it.
        electrodePosition(scene.focus);
    }
    std::erase_if(scenes, [](const Scene& scene) { return scene.span.empty(); });
    simulator::Stage stage{options};
    stage.options.scenes = scenes;

    // Each ingredient has its own stream, so leaving one out changes no other.
    simulator::addBackground(stage, Random(options.seed, 0));
    simulator::addAlpha(stage, Random(options.seed, 1));
    simulator::addMicrostates(stage, Random(options.seed, 2));
    if (options.ecg)
        simulator::addHeart(stage, Random(options.seed, 3));
    for (const Scene& scene : scenes) {
        const auto onsetMilliseconds = std::uint64_t(scene.span.onsetSeconds * 1000);
        addScene(stage, scene, Random(options.seed, (onsetMilliseconds + 1) * 16 + int(scene.kind)));
    }

    Simulation simulation;
    simulation.recording =
        recordingFromSource(options.ecg ? options.electrodes + QStringList{"ECG"} : options.electrodes,
                            options.rateHz, qint64(options.seconds * options.rateHz),
                            simulator::mixSources(std::move(stage.sources), options.rateHz));
    simulation.recording.patient = "X X X Synthetic";
    simulation.recording.description = "Startdate 01-JAN-2024 X X " + syntheticMark;
    simulation.recording.start = QDateTime(QDate(2024, 1, 1), QTime(9, 0), Qt::UTC);
    simulation.events = std::move(stage.events);
    std::ranges::stable_sort(simulation.events, {},
                             [](const TrueEvent& event) { return event.span.onsetSeconds; });
    simulation.microstateMaps = std::move(stage.options.microstateMaps);
    simulation.microstateSequence = std::move(stage.options.microstateSequence);
    simulation.recording.fingerprint = simulationFingerprint(simulation);
    return simulation;
}

Recording demoRecording() {
    return simulate().recording;
}

} // namespace nasion
