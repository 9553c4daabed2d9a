#pragma once

#include "core/analysis/abnormal/epoch_input.h"
#include "core/study/cases.h"

namespace nasion {

/// Some of a recording with other filters, noise and eye state, which training counts as a further example.
struct VariedCopy {
    /// Never empty, and all usable.
    std::vector<PreparedEpoch> epochs;
    /// Made from the slowed copy, and so abnormal.
    bool slowed = false;
};

struct CohortRecording {
    /// Never empty, and all usable.
    std::vector<PreparedEpoch> epochs;
    /// From a data set that holds only normals, beside one that holds both classes.
    bool furtherNormal = false;
    /// For a further normal: itself, played at two thirds of its speed. Training counts this as abnormal, so
    /// that its source is found in both classes and tells the model nothing.
    std::vector<PreparedEpoch> slowedEpochs = {};
    std::vector<VariedCopy> variedCopies = {};
};

/// The prepared signal of every usable recording of a study: one case for each.
struct AbnormalCohort {
    EpochInput input;
    Cases cases;
    std::vector<int> people;
    std::vector<CohortRecording> recordings;
    /// See AbnormalModel.
    double abnormalPrior = 0.5;
};

/// Reads the options `input`, `stretch`, `band`, `unlabelled`, `slowed_copies`, `varied_copies`,
/// `abnormal_prior` and `per_class`.
std::shared_ptr<const AbnormalCohort> loadAbnormalCohort(Study& study, const Progress& progress);

} // namespace nasion
