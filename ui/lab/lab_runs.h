#pragma once

#include "core/analysis/model.h"
#include "core/study/evaluation.h"
#include "core/study/study_request.h"
#include "core/study/sweep/sweep_result.h"

// The Lab's long work, which runs in the background.
namespace nasion {

struct TrainingRun {
    Study study;
    Evaluation evaluation;
    Model model;
};

struct SweepRun {
    StudyRequest request;
    Study study;
    SweepResult result;
};

/// `note` goes with the result, and onto the model's card.
std::shared_ptr<const TrainingRun> validateAndTrain(const StudyRequest& request, const QString& note,
                                                    const Progress& progress);
/// A sweep that was cancelled resumes when the same is asked for again.
std::shared_ptr<const SweepRun> runLabSweep(const StudyRequest& request, const Progress& progress);

/// Writes it the first time. Returns its folder.
QString simulatedCohort(const Progress& progress);

/// The request that trains one row of a sweep, when the task has an option for each of its settings.
std::optional<StudyRequest> requestForRow(const SweepRun& run, int row);

} // namespace nasion
