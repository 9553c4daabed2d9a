#include "core/study/simulated_files.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/random.h"
#include "core/base/table_writer.h"
#include "core/base/tr.h"
#include "core/recording/open_recording.h"
#include "core/recording/write_edf.h"
#include "core/review/write_events.h"
#include "core/study/parallel_steps.h"

#include <QDir>

namespace nasion {
namespace {

constexpr double shortestCohortSeconds = 20;

bool isAbnormalMember(int person) {
    return person % 2 == 1;
}

bool isSimulatedFile(const QString& path) {
    try {
        return openRecordingHeader(path).isSynthetic();
    } catch (const Error&) {
        return false;
    }
}

void refuseToReplace(const QString& path, bool isOurs) {
    if (QFileInfo(path).size() > 0 && !isOurs)
        throw Error(path, Tr::tr("it exists and the simulator did not make it; choose another name"));
}

} // namespace

QString writeSimulation(const Simulation& simulation, const QString& edfPath, const Progress& progress) {
    const QFileInfo file(edfPath);
    QString eventsPath = file.dir().filePath(file.completeBaseName() + "_events.tsv");
    refuseToReplace(edfPath, isSimulatedFile(edfPath));
    // The events of a real recording that differs only in its suffix have the same name.
    for (const char* suffix : {".edf", ".bdf", ".EDF", ".BDF"}) {
        const QString sibling = file.dir().filePath(file.completeBaseName() + suffix);
        if (QFileInfo(sibling).size() > 0)
            refuseToReplace(eventsPath, isSimulatedFile(sibling));
    }
    makeFolder(file.path());

    Recording recording = simulation.recording;
    for (Channel& channel : recording.channels) {
        channel.physicalMinimum = -3276.8;
        channel.physicalMaximum = 3276.7;
        channel.physicalStep = 0.1;
    }
    writeEdf(edfPath, recording, progress);
    std::vector<Event> events;
    events.reserve(simulation.events.size());
    for (const TrueEvent& event : simulation.events)
        events.push_back({event.span, event.type, event.channels});
    writeSzcoreEvents(eventsPath, events, recording);
    return eventsPath;
}

SimulationOptions cohortMember(const CohortOptions& options, int person) {
    Random random(options.seed, person);
    SimulationOptions member{options.seconds, options.rateHz, random.next()};
    member.backgroundMicrovolts *= random.uniform(0.8, 1.25);
    member.alphaMicrovolts *= random.uniform(0.6, 1.4);
    member.alphaHz = random.uniform(9, 11.3);
    member.diffuseSlowing = isAbnormalMember(person) ? random.uniform(0.25, 0.9) : random.uniform(0, 0.12);

    // The last third is left quiet, since the published abnormality methods read the fourth minute.
    const auto share = [&](double from, double length) {
        return TimeSpan{from * options.seconds, length * options.seconds};
    };
    std::vector<Scene> scenes{{Scene::Kind::EyesOpen, share(0.5, 0.15)},
                              {random.chance(0.5) ? Scene::Kind::Muscle : Scene::Kind::Chewing,
                               share(0.55, 0.03).intersection({0.55 * options.seconds, 30})}};
    if (isAbnormalMember(person)) {
        const QStringList foci{"F7", "F8", "T7", "T8", "C3", "C4"};
        const QString& focus = foci[random.below(int(foci.size()))];
        const double seizureSeconds = std::min(random.uniform(30, 55), 0.3 * options.seconds);
        scenes.push_back({Scene::Kind::Spikes, share(0, 1), focus, random.uniform(0.9, 1.3)});
        scenes.push_back({Scene::Kind::FocalSeizure,
                          {random.uniform(0.08, 0.18) * options.seconds, seizureSeconds},
                          focus,
                          random.uniform(0.8, 1.3)});
    }
    member.scenes = std::move(scenes);
    return member;
}

QString writeCohort(const QString& folder, const CohortOptions& options, const Progress& progress) {
    if (options.people < 2 || options.people > largestCohort)
        throw Error(Tr::tr("a simulated cohort has from 2 to %1 people").arg(largestCohort));
    if (!(options.seconds >= shortestCohortSeconds))
        throw Error(
            Tr::tr("a simulated cohort's recordings last at least %1 seconds").arg(shortestCohortSeconds));
    // Checks the remaining options before anything is written.
    simulate(cohortMember(options, 0));

    const auto subjectOf = [](int person) { return QString("sim-%1").arg(person + 1, 3, 10, QChar('0')); };
    const auto pathOf = [&](int person) { return QDir(folder).filePath(subjectOf(person) + ".edf"); };
    QString manifestPath = QDir(folder).filePath("manifest.tsv");
    refuseToReplace(manifestPath, isSimulatedFile(pathOf(0)));
    makeFolder(folder);
    const auto describe = [&](int person) {
        return Tr::tr("Simulating person %1 of %2").arg(person + 1).arg(options.people);
    };
    parallelSteps(options.people, progress, describe, [&](int person, const Progress& part) {
        writeSimulation(simulate(cohortMember(options, person)), pathOf(person), part);
    });
    TableWriter manifest('\t', {"path", "subject", "label", "source"});
    for (int person = 0; person < options.people; ++person)
        manifest.addRow({subjectOf(person) + ".edf", subjectOf(person),
                         QString(isAbnormalMember(person) ? "abnormal" : "normal"), syntheticMark});
    manifest.save(manifestPath);
    return manifestPath;
}

} // namespace nasion
