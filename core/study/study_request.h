#pragma once

#include "core/study/study.h"

#include <QJsonObject>

namespace nasion {

struct TaskInfo;

/// What the user asks for. Whatever is left unset comes from the preset.
struct StudyRequest {
    QString task;
    QStringList datasets = {};
    QString preset = {};
    TaskOptions options = {};
    /// Either of these, or `mixed`, also sets aside a data set's own split.
    std::optional<int> folds = {};
    std::optional<double> testShare = {};
    std::optional<int> repeats = {};
    bool mixed = false;
    std::optional<int> seed = {};
    bool useCache = true;
    /// Texts for a trained model's card: title, summary, training_data, limits, credits.
    QJsonObject card = {};
};

/// Adds a recipe's settings where the request has none. The data sets that a recipe names lie in the
/// request's one data set (a folder of corpora), or else beside the recipe.
StudyRequest withRecipe(StudyRequest request, const QString& recipePath);

/// Throws when a preset, an option or a number is not one that the task takes. It opens no data set.
Study resolveRequest(const TaskInfo& task, const StudyRequest& request);

/// The same, with the data sets opened.
Study prepareStudy(const TaskInfo& task, const StudyRequest& request);

} // namespace nasion
