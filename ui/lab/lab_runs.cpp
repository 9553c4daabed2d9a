#include "ui/lab/lab_runs.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/version.h"
#include "core/study/simulated_files.h"
#include "core/study/sweep/run_sweep.h"
#include "core/study/training.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFileInfo>

namespace nasion {

std::shared_ptr<const TrainingRun> validateAndTrain(const StudyRequest& request, const QString& note,
                                                    const Progress& progress) {
    const Task& task = findTask(request.task);
    Study study = prepareStudy(task.info(), request);
    if (!note.isEmpty())
        study.notes.prepend(note);
    Evaluation evaluation = task.evaluate(study, progress.part(0, 0.85));
    Model model = trainModel(task, study, &evaluation, {}, progress.part(0.85, 1));
    return std::make_shared<TrainingRun>(
        TrainingRun{std::move(study), std::move(evaluation), std::move(model)});
}

std::shared_ptr<const SweepRun> runLabSweep(const StudyRequest& request, const Progress& progress) {
    const Task& task = findTask(request.task);
    Study study = prepareStudy(task.info(), request);
    const QStringList identity = request.datasets + study.options.values() + QStringList{study.task};
    const QString partsFolder = cacheFolder(
        "sweeps/" + QCryptographicHash::hash(identity.join('\n').toUtf8(), QCryptographicHash::Md5).toHex());
    SweepResult result =
        runSweep(study, task.planSweep(study, progress.part(0, 0.1)), {partsFolder}, progress.part(0.1, 1));
    QDir(partsFolder).removeRecursively();
    return std::make_shared<SweepRun>(SweepRun{request, std::move(study), std::move(result)});
}

QString simulatedCohort(const Progress& progress) {
    QString folder = cacheFolder("simulated/" + programVersion() + "/simulated cohort");
    // The manifest is written last.
    if (!QFileInfo::exists(folder + "/manifest.tsv"))
        writeCohort(folder, {}, progress);
    return folder;
}

std::optional<StudyRequest> requestForRow(const SweepRun& run, int row) {
    const Task& task = findTask(run.request.task);
    const TaskInfo info = task.info();
    const SweepRow& chosen = run.result.rows[row];
    StudyRequest request = run.request;
    for (const TaskOption& option : info.options) {
        // A list of one value makes no axis, yet it holds for every row.
        const QString listed = run.study.options.value("sweep_" + option.name);
        if (!listed.isEmpty() && !listed.contains(' ') && !run.result.axes.contains(option.name))
            request.options[option.name] = listed;
    }
    for (int axis = 0; axis < run.result.axes.size(); ++axis) {
        if (run.result.axes[axis] != testShareAxis)
            request.options.insert(task.optionsOfSetting(run.result.axes[axis], chosen.settings[axis]));
    }
    try {
        resolveRequest(info, request);
    } catch (const Error&) {
        return {};
    }
    return chosen.problem.isEmpty() ? std::optional(request) : std::nullopt;
}

} // namespace nasion
