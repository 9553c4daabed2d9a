#include "core/engine/run_model_check.h"

#include "core/analysis/analysis_kinds.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/engine/create_analyses.h"
#include "core/engine/model_library.h"
#include "core/study/study_request.h"
#include "core/study/task.h"

namespace nasion {
namespace {

Model modelToCheck(const CheckRequest& request) {
    if (request.model == shippedModelName) {
        if (std::optional<Model> model = shippedModel(request.task))
            return std::move(*model);
        throw Error(Tr::tr("no model ships for the task \"%1\"; give the file of one that you trained")
                        .arg(request.task));
    }
    Model model = loadUsableModel(request.model);
    if (model.task != request.task)
        throw Error(request.model,
                    Tr::tr("this model is for the task \"%1\", not \"%2\"").arg(model.task, request.task));
    return model;
}

/// The model's own, then the detectors of its group that need no model.
Analyses analysesToCheck(const Model& model) {
    const std::vector<AnalysisKind> kinds = analysisKinds();
    const AnalysisKind& own = *std::ranges::find(kinds, model.task, &AnalysisKind::task);
    QStringList beside;
    for (const AnalysisKind& kind : kinds) {
        if (kind.group == own.group && kind.task.isEmpty() && kind.raisesFindings)
            beside.append(kind.id);
    }
    Analyses analyses = createAnalyses(beside);
    analyses.insert(analyses.begin(), own.create(model));
    return analyses;
}

} // namespace

ModelCheck runModelCheck(const CheckRequest& request, const Progress& progress) {
    const TaskInfo task = findTask(request.task).info();
    if (request.everyoneHealthy && request.task == "coma")
        throw Error(Tr::tr("a coma model is checked against outcomes, so nobody can be taken as healthy"));
    const Model model = modelToCheck(request);
    Study study =
        prepareStudy(task, {.task = request.task, .datasets = request.datasets, .seed = request.seed});
    study.preset.clear();
    study.options.clear();
    for (DatasetItem& item : study.dataset.items) {
        item.ageYears = request.ageYears ? request.ageYears : item.ageYears;
        item.label = request.everyoneHealthy ? "normal" : item.label;
    }
    if (request.everyoneHealthy)
        study.notes.append(Tr::tr("As asked, everybody is taken as healthy, whatever their label."));
    return checkModel(std::move(study), model, analysesToCheck(model), progress);
}

} // namespace nasion
