#include "core/study/study_request.h"

#include "core/analysis/model.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/json.h"
#include "core/base/tr.h"
#include "core/recording/labels/user_meanings.h"
#include "core/recording/open_recording.h"
#include "core/review/event_meanings.h"
#include "core/study/task.h"
#include "core/study/unplaced_labels.h"

#include <QDir>
#include <QSet>
#include <QVariant>

namespace nasion {
namespace {

const JsonFormat recipeFormat{"nasion-recipe", 1, 1 << 20};

template <typename Named>
QString joinedNames(const std::vector<Named>& entries) {
    QStringList names;
    for (const Named& entry : entries)
        names.append(entry.name);
    return names.join(", ");
}

void applyRecipe(StudyRequest& request, const QJsonObject& recipe, const QString& recipeFolder) {
    const QString task = requireString(recipe, "task");
    if (!request.task.isEmpty() && request.task != task)
        throw Error(Tr::tr("this recipe is for the task %1, not %2").arg(task, request.task));
    request.task = task;
    if (recipe.contains("datasets") && request.datasets.size() <= 1) {
        const QDir root(request.datasets.value(0, recipeFolder));
        request.datasets.clear();
        for (const QString& name : requireStrings(recipe, "datasets"))
            request.datasets.append(root.filePath(name));
    }
    if (request.preset.isEmpty() && recipe.contains("preset"))
        request.preset = requireString(recipe, "preset");
    const QJsonObject options = recipe.contains("options") ? requireObject(recipe, "options") : QJsonObject();
    for (auto entry = options.begin(); entry != options.end(); ++entry) {
        if (!request.options.contains(entry.key()))
            request.options[entry.key()] = entry.value().toVariant().toString();
    }
    if (!request.folds && !request.testShare) {
        if (recipe.contains("folds"))
            request.folds = requireInteger(recipe, "folds", 0, INT_MAX);
        if (recipe.contains("test_share"))
            request.testShare = requireNumber(recipe, "test_share");
    }
    if (!request.repeats && recipe.contains("repeats"))
        request.repeats = requireInteger(recipe, "repeats", 0, INT_MAX);
    if (!request.seed && recipe.contains("seed"))
        request.seed = requireInteger(recipe, "seed", 0, INT_MAX);
    request.mixed = request.mixed || recipe["mixed"].toBool();
    if (recipe.contains("card"))
        request.card = requireObject(recipe, "card");
    // A mistake is better found before the training than after it.
    if (request.card.contains("ages"))
        agesFromJson(request.card.value("ages"));
}

TaskOptions resolveOptions(const TaskInfo& task, const TaskPreset& preset, const TaskOptions& given) {
    TaskOptions options;
    for (const TaskOption& option : task.options)
        options[option.name] = option.defaultValue;
    options.insert(preset.options);
    for (auto entry = given.begin(); entry != given.end(); ++entry) {
        const auto option = std::ranges::find(task.options, entry.key(), &TaskOption::name);
        if (option == task.options.end())
            throw Error(Tr::tr("the task %1 has no option \"%2\" (it has: %3)")
                            .arg(task.name, entry.key(), joinedNames(task.options)));
        if (!option->choices.isEmpty() && !option->choices.contains(entry.value()))
            throw Error(Tr::tr("the option %1 must be one of %2, not \"%3\"")
                            .arg(entry.key(), option->choices.join(", "), entry.value()));
    }
    options.insert(given);
    return options;
}

Validation resolveValidation(Validation validation, const StudyRequest& request) {
    if (request.folds && request.testShare)
        throw Error(Tr::tr("give either a number of folds or a test share, not both"));
    if (request.folds && (*request.folds < 2 || *request.folds > 1000))
        throw Error(Tr::tr("the number of folds must be from 2 to 1000"));
    if (request.testShare && (*request.testShare <= 0 || *request.testShare >= 1))
        throw Error(Tr::tr("the test share must lie between 0 and 1"));
    if (request.repeats && (*request.repeats < 1 || *request.repeats > 100))
        throw Error(Tr::tr("the number of repeats must be from 1 to 100"));
    if (request.folds || request.testShare)
        validation = {request.folds.value_or(0), request.testShare.value_or(validation.testShare), 1, false,
                      false};
    validation.repeats = request.repeats.value_or(validation.repeats);
    if (request.mixed) {
        validation.mixed = true;
        validation.keepOwnSplit = false;
    }
    return validation;
}

/// Judged by the first recording of each data set.
bool hasSyntheticPart(const Dataset& dataset) {
    QSet<QString> seen;
    for (const DatasetItem& item : dataset.items) {
        try {
            if (!seen.contains(item.dataset) && openRecordingHeader(item.path).isSynthetic())
                return true;
            seen.insert(item.dataset);
        } catch (const Error&) {
            // It is reported when its features are computed.
            continue;
        }
    }
    return false;
}

} // namespace

StudyRequest withRecipe(StudyRequest request, const QString& recipePath) {
    const QJsonObject recipe = readJsonFile(recipePath, recipeFormat);
    try {
        applyRecipe(request, recipe, QFileInfo(recipePath).path());
    } catch (const Error& problem) {
        throw Error(recipePath, problem.message());
    }
    return request;
}

Study resolveRequest(const TaskInfo& task, const StudyRequest& request) {
    const auto preset = request.preset.isEmpty()
                            ? task.presets.begin()
                            : std::ranges::find(task.presets, request.preset, &TaskPreset::name);
    if (preset == task.presets.end())
        throw Error(Tr::tr("the task %1 has no preset \"%2\" (it has: %3)")
                        .arg(task.name, request.preset, joinedNames(task.presets)));
    return {task.name,
            preset->name,
            {},
            resolveOptions(task, *preset, request.options),
            resolveValidation(preset->validation, request),
            std::uint64_t(request.seed.value_or(1)),
            request.useCache ? cacheFolder("features") : QString()};
}

Study prepareStudy(const TaskInfo& task, const StudyRequest& request) {
    Study study = resolveRequest(task, request);
    // Throws when they are damaged: the user's seizures would be learned as background.
    loadUserMeanings();
    study.dataset = openDatasets(request.datasets);
    study.notes = study.dataset.notes;
    const bool learnsFromMarks = task.name == "seizure" || task.name == "spike";
    if (learnsFromMarks || request.datasets.contains(reviewedDatasetName))
        study.unplacedLabels = unplacedLabelsIn(study.dataset, learnsFromMarks);
    if (!study.unplacedLabels.isEmpty())
        study.notes.append(unplacedNote(study.unplacedLabels));
    if (hasSyntheticPart(study.dataset))
        study.notes.prepend(
            Tr::tr("The recordings are simulated, so these figures say nothing about patients."));
    return study;
}

} // namespace nasion
