#pragma once

#include "core/analysis/abnormal/epoch_input.h"
#include "core/study/cases.h"

namespace nasion {

struct CohortRecording {
    /// Never empty, and all usable.
    std::vector<PreparedEpoch> epochs;
    /// From a data set that holds only normals, beside one that holds both classes.
    bool furtherNormal = false;
    /// For a further normal: itself, played at two thirds of its speed. Training counts this as abnormal, so
    /// that its source is found in both classes and tells the model nothing.
    std::vector<PreparedEpoch> slowedEpochs = {};
};

/// The prepared signal of every usable recording of a study: one case for each.
struct AbnormalCohort {
    EpochInput input;
    Cases cases;
    std::vector<int> people;
    std::vector<CohortRecording> recordings;
};

/// Reads the options `stretch`, `band`, `unlabelled`, `slowed_copies` and `per_class`.
std::shared_ptr<const AbnormalCohort> loadAbnormalCohort(Study& study, const Progress& progress);

} // namespace nasion
