#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/study/dataset.h"
#include "core/study/simulated_files.h"

namespace nasion::cli {
namespace {

struct SimulateArguments {
    QString out;
    std::optional<double> seconds;
    std::optional<int> people;
    int seed = 1;
    int rateHz = SimulationOptions().rateHz;
    std::optional<double> slowing;
    bool rest = false;
};

int simulateRecording(const SimulateArguments& arguments) {
    if (arguments.people)
        throw UsageError(Tr::tr("--people makes a cohort, so --out must name a folder"));
    SimulationOptions options;
    options.seconds = arguments.seconds.value_or(options.seconds);
    options.rateHz = arguments.rateHz;
    options.seed = std::uint64_t(arguments.seed);
    options.diffuseSlowing = arguments.slowing.value_or(0);
    if (arguments.rest)
        options.scenes.emplace();
    const QString events = writeSimulation(simulate(options), arguments.out, consoleProgress(arguments.out));
    printLine(arguments.out);
    printLine(events);
    return 0;
}

int simulateCohort(const SimulateArguments& arguments) {
    if (arguments.rest || arguments.slowing)
        throw UsageError(
            Tr::tr("--rest and --slowing are for one recording, so --out must end in .edf or .bdf"));
    CohortOptions options;
    options.people = arguments.people.value_or(options.people);
    options.seconds = arguments.seconds.value_or(options.seconds);
    options.rateHz = arguments.rateHz;
    options.seed = std::uint64_t(arguments.seed);
    printLine(writeCohort(arguments.out, options, consoleProgress(arguments.out)));
    return 0;
}

int runSimulate(const SimulateArguments& arguments) {
    if (arguments.out.isEmpty())
        throw UsageError(Tr::tr("--out needs a path"));
    return isRecordingName(arguments.out) ? simulateRecording(arguments) : simulateCohort(arguments);
}

} // namespace

Command simulateCommand() {
    auto arguments = std::make_shared<SimulateArguments>();
    return {"simulate",
            Tr::tr("Write a synthetic recording or a labelled cohort, with the true events"),
            {{"--out", &arguments->out,
              Tr::tr("A .edf or .bdf file for one recording, or a folder for a cohort"), true},
             {"--seconds", &arguments->seconds,
              Tr::tr("The length of a recording (default: 600, or 240 in a cohort)")},
             {"--seed", &arguments->seed, Tr::tr("The same seed gives the same files (default: 1)")},
             {"--rate", &arguments->rateHz, Tr::tr("Samples per second (default: 256)")},
             {"--people", &arguments->people, Tr::tr("The size of a cohort (default: 12)")},
             {"--slowing", &arguments->slowing, Tr::tr("Diffuse slowing, from 0 (the default) to 1")},
             {"--rest", &arguments->rest, Tr::tr("Only rest with the eyes closed, and no event")}},
            [arguments] { return runSimulate(*arguments); }};
}

} // namespace nasion::cli
