#pragma once

#include "core/study/check/model_check.h"

namespace nasion {

/// Compares one task's results with what a data set says of each recording.
struct RecordingJudge {
    /// With two, the second is the positive one.
    QStringList classes;
    /// What a case is, in the plural and for people.
    QString unit;
    /// Sets the truth and its assumptions, or `lacksTruth` and `whyNot`.
    std::function<void(const DatasetItem&, const Recording&, CheckedRecording&)> readTruth;
    /// Sets the rest. The first result is the model's, and is complete.
    std::function<void(const DatasetItem&, const Recording&, std::span<const AnalysisResult>,
                       CheckedRecording&)>
        compare;
};

/// Throws for a task that has none.
RecordingJudge recordingJudge(const Model& model, const Dataset& dataset);

} // namespace nasion
