#include "app/cli/age_option.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/shard_option.h"
#include "core/analysis/analysis_kinds.h"
#include "core/analysis/result_text.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/engine/archive.h"
#include "core/engine/create_analyses.h"
#include "core/engine/model_library.h"
#include "core/engine/triage.h"

#include <QFileInfo>

namespace nasion::cli {
namespace {

struct AnalyzeOptions {
    QStringList inputs;
    QString out;
    QStringList only;
    QStringList models;
    QString shard;
    QString age;
    bool force = false;
};

QStringList analysisIdsNamed(const QStringList& names) {
    QStringList ids;
    QStringList known;
    for (const AnalysisKind& kind : analysisKinds()) {
        known.append(kind.id);
        if (names.contains(kind.id) || (!kind.group.isEmpty() && names.contains(kind.group)))
            ids.append(kind.id);
    }
    for (const QString& name : names) {
        if (!known.contains(name))
            throw UsageError(
                Tr::tr("there is no analysis named \"%1\"; choose from %2").arg(name, known.join(", ")));
    }
    return ids;
}

Analyses chooseAnalyses(const AnalyzeOptions& options) {
    QStringList ids = options.only.isEmpty()
                          ? defaultAnalysisIds()
                          : analysisIdsNamed(options.only.join(',').remove(' ').split(','));
    std::vector<Model> models;
    for (const QString& path : options.models) {
        const Model& model = models.emplace_back(loadUsableModel(path));
        for (const AnalysisKind& kind : analysisKinds()) {
            if (kind.task != model.task)
                continue;
            if (!options.only.isEmpty() && !ids.contains(kind.id))
                throw Error(path,
                            Tr::tr("this is a model for \"%1\", which --only leaves out").arg(model.task));
            ids.append(kind.id);
        }
    }
    return createAnalyses(ids, models);
}

void printOutcome(const ArchiveOutcome& outcome) {
    if (!outcome.error.isEmpty()) {
        printNotice("nasion-cli: " + outcome.error);
        return;
    }
    if (outcome.skipped) {
        printLine(Tr::tr("%1: skipped, because it is already done").arg(outcome.item.path));
        return;
    }
    for (const QString& warning : outcome.warnings)
        printNotice(outcome.item.path + ": " + warning);
    printLine(outcome.item.path);
    if (!outcome.ageNote.isEmpty())
        printLine("  " + outcome.ageNote);
    const Reconciled reconciled = reconcile(outcome.results, {.decisions = outcome.decisions});
    for (int place = 0; place < std::ssize(outcome.results); ++place)
        printLine("  " + describeResult(outcome.results[place], reconciled, place, 5).join("\n  "));
}

int runAnalyze(const AnalyzeOptions& options) {
    const Shard shard = parseShard(options.shard);
    const std::optional<double> ageYears = parseAgeOption(options.age);
    const bool isArchive = options.inputs.size() > 1 || QFileInfo(options.inputs.first()).isDir();
    bool anyFailed = false;
    const auto onOutcome = [&anyFailed](const ArchiveOutcome& outcome) {
        anyFailed = anyFailed || !outcome.error.isEmpty();
        printOutcome(outcome);
    };
    const ArchiveRun archive{
        chooseAnalyses(options), options.out, options.force, isArchive, onOutcome, ageYears};

    const std::vector<ArchiveItem> all = listArchive(options.inputs);
    std::vector<ArchiveItem> items;
    for (std::size_t index = shard.index; index < all.size(); index += shard.count)
        items.push_back(all[index]);
    archive.run(items, consoleProgress(Tr::tr("Analysing")));
    if (isArchive && shard.count == 1)
        printLine(Tr::tr("Triage table: %1").arg(writeTriageTable(options.out)));
    return anyFailed ? 1 : 0;
}

} // namespace

Command analyzeCommand() {
    auto options = std::make_shared<AnalyzeOptions>();
    return {"analyze",
            Tr::tr("Run the detectors and trends, and write each recording's events, scores and summary"),
            {{"files", &options->inputs, Tr::tr("Recordings, or folders of them"), true},
             {"--out", &options->out, Tr::tr("The folder for the results"), true},
             {"--only", &options->only, Tr::tr("Some of seizure,spike,abnormal,trends,sleep,quality")},
             {"--model", &options->models, Tr::tr("Use this model for its task; may be repeated")},
             ageArgument(options->age),
             {"--shard", &options->shard, Tr::tr("I/N: do only the I-th of N parts, from 1; then run merge")},
             {"--force", &options->force, Tr::tr("Also analyse what an earlier run finished")}},
            [options] { return runAnalyze(*options); }};
}

} // namespace nasion::cli
