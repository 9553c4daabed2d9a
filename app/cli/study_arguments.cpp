#include "app/cli/study_arguments.h"

#include "app/cli/console.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/study/task.h"

namespace nasion::cli {

std::vector<Argument> StudyArguments::with(const std::vector<Argument>& own) {
    std::vector<Argument> arguments{
        {"task", &request.task, Tr::tr("What to learn"), true, taskNames()},
        {"dataset", &request.datasets,
         Tr::tr("Manifests or folders; %1 stands for the recordings that you have reviewed")
             .arg(reviewedDatasetName)},
        {"--preset", &request.preset,
         Tr::tr("recommended (the default), published, or another: see `tasks`")},
        {"--set", &assignments, Tr::tr("NAME=VALUE: one of the task's options; may be repeated")},
        {"--recipe", &recipe, Tr::tr("A file with these settings")},
        {"--folds", &request.folds, Tr::tr("Cross-validate with this many folds")},
        {"--test-share", &request.testShare, Tr::tr("Hold out this share (0 to 1) instead")},
        {"--repeats", &request.repeats, Tr::tr("Repeat the folds or the holdout this many times")},
        {"--mixed", &request.mixed,
         Tr::tr("Let one person be on both sides of a split, which flatters the figures")},
        {"--seed", &request.seed, Tr::tr("The seed of all randomness (default: 1)")},
        {"--no-cache", &noCache, Tr::tr("Neither read nor keep cached features")},
    };
    arguments.insert(arguments.end(), own.begin(), own.end());
    return arguments;
}

Study StudyArguments::prepare() {
    for (const QString& assignment : assignments) {
        if (!assignment.contains('='))
            throw UsageError(Tr::tr("--set takes NAME=VALUE, not \"%1\"").arg(assignment));
        request.options[assignment.section('=', 0, 0).trimmed()] = assignment.section('=', 1).trimmed();
    }
    request.useCache = !noCache;
    if (!recipe.isEmpty())
        request = withRecipe(request, recipe);
    if (request.datasets.isEmpty())
        throw UsageError(Tr::tr("a data set is required: a manifest or a folder"));
    const TaskInfo task = findTask(request.task).info();
    try {
        resolveRequest(task, request);
    } catch (const Error& problem) {
        throw UsageError(problem.message());
    }
    return prepareStudy(task, request);
}

void printStudyNotices(const Dataset& dataset, QStringList notes) {
    for (const SkippedFile& file : dataset.skipped)
        printNotice(Tr::tr("skipped %1: %2").arg(file.path, file.reason));
    notes.removeDuplicates();
    for (const QString& note : notes)
        printNotice(Tr::tr("note: %1").arg(note));
}

int runWithNotices(const Study& study, const std::function<void()>& work) {
    try {
        work();
    } catch (const Error& problem) {
        // An error is one line, so the skipped files are only counted.
        const QString& name = study.dataset.name;
        QString message =
            problem.message().contains(name + ": ") ? problem.message() : name + ": " + problem.message();
        const std::vector<SkippedFile>& skipped = study.dataset.skipped;
        if (!skipped.empty() && !message.contains(skipped.back().path))
            message = Tr::tr("%1 (skipped: %2, such as %3: %4)")
                          .arg(message, QString::number(skipped.size()), skipped.back().path,
                               skipped.back().reason);
        throw Error(message);
    }
    printStudyNotices(study.dataset, study.notes);
    return 0;
}

} // namespace nasion::cli
