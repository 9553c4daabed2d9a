#pragma once

#include "core/base/matrix.h"
#include "core/study/cases.h"

#include <QJsonArray>

namespace nasion {

/// The stretches of every labelled recording. A case is one recording with its nine stretches.
struct ComaCohort {
    Cases cases;
    /// For each case.
    std::vector<int> people;
    std::vector<Matrix> microvolts;
    /// For each case: where its stretches are, and which electrodes were interpolated.
    QJsonArray details;

    /// The stretches of these cases, one case after another.
    Matrix stretchesOf(std::span<const int> chosen) const;
};

/// Recordings without a label or without nine stretches join the study's skipped files.
std::shared_ptr<const ComaCohort> loadComaCohort(Study& study, double highHz, const Progress& progress);

} // namespace nasion
