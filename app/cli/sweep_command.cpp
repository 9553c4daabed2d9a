#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/shard_option.h"
#include "app/cli/study_arguments.h"
#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/study/sweep/run_sweep.h"
#include "core/study/sweep/sweep_output.h"
#include "core/study/task.h"

namespace nasion::cli {
namespace {

struct SweepArguments {
    StudyArguments study;
    QString out;
    QString shard;
    int innerFolds = SweepSettings().innerFolds;
    bool json = false;
};

void printSweep(const SweepResult& result) {
    const auto rankText = [&](const SweepRow& row) {
        return QString("%1 %2").arg(figureTitle(result.rankBy),
                                    figureText({{}, {}, figureValue(row.figures, result.rankBy)}));
    };
    const SweepRow& winner = result.rows[result.winner];
    printLine(result.rows.size() == 1 ? Tr::tr("1 row; %1").arg(result.validation)
                                      : Tr::tr("%1 rows; %2").arg(result.rows.size()).arg(result.validation));
    printLine(Tr::tr("Best row: %1, with %2").arg(winner.settings.join(' ').simplified(), rankText(winner)));
    if (result.nested)
        printLine(Tr::tr("Nested estimate, the figure to quote: %1").arg(rankText(result.nested->result)));
    for (const Comparison& comparison : result.comparisons)
        printLine(Tr::tr("Friedman, %1: p = %2")
                      .arg(comparison.axis, QString::number(comparison.friedman.test.p, 'g', 2)));
}

int runSweepCommand(SweepArguments& arguments) {
    const Shard shard = parseShard(arguments.shard);
    if (arguments.innerFolds < 0 || arguments.innerFolds == 1 || arguments.innerFolds > 100)
        throw UsageError(Tr::tr("--inner-folds takes 0, or 2 to 100"));
    Study study = arguments.study.prepare();
    makeFolder(arguments.out);
    return runWithNotices(study, [&] {
        const Progress progress = consoleProgress(study.task);
        const SweepPlan plan = findTask(study.task).planSweep(study, progress.part(0, 0.1));
        const SweepSettings settings{arguments.out + "/parts", arguments.innerFolds};
        if (!arguments.shard.isEmpty()) {
            runSweepShard(study, plan, settings, shard.index, shard.count, progress.part(0.1, 1));
            return;
        }
        const SweepResult result = runSweep(study, plan, settings, progress.part(0.1, 1));
        writeSweep(arguments.out, study, result);
        if (arguments.json)
            printJson(sweepToJson(study, result));
        else
            printSweep(result);
    });
}

} // namespace

Command sweepCommand() {
    auto arguments = std::make_shared<SweepArguments>();
    return {"sweep", Tr::tr("Compare many settings, with tests of significance"),
            arguments->study.with(
                {{"--out", &arguments->out, Tr::tr("The folder for the tables; a run resumes from it"), true},
                 {"--inner-folds", &arguments->innerFolds,
                  Tr::tr("Of the nested estimate (default: 3); 0 leaves it out")},
                 {"--shard", &arguments->shard,
                  Tr::tr("I/N: run only this share; a last run without it merges them")},
                 {"--json", &arguments->json, Tr::tr("Print the summary as JSON")}}),
            [arguments] { return runSweepCommand(*arguments); }};
}

} // namespace nasion::cli
