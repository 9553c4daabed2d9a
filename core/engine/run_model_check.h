#pragma once

#include "core/study/check/model_check.h"

namespace nasion {

/// In place of a model's path: the one that ships with the program.
inline const QString shippedModelName = QStringLiteral("shipped");

struct CheckRequest {
    QString task;
    QStringList datasets;
    /// A model's file, or shippedModelName.
    QString model = shippedModelName;
    /// For every recording, in place of its own.
    std::optional<double> ageYears = {};
    /// Sets every label aside, for a data set whose classes say nothing of the EEG.
    bool everyoneHealthy = false;
    /// Of the intervals' draws.
    int seed = 1;
};

/// Scores a finished model on data sets, with the analyses that the window would run.
ModelCheck runModelCheck(const CheckRequest& request, const Progress& progress = {});

} // namespace nasion
