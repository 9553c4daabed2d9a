#pragma once

#include "core/analysis/abnormal/abnormal_model.h"
#include "core/study/abnormal/prototypes.h"

namespace nasion {

/// A cohort as one set of maps sees it. The backfit is done once, for any number of classifiers.
class CohortFeatures {
public:
    /// The prototypes may be empty, for groups that need no maps.
    CohortFeatures(std::shared_ptr<const AbnormalCohort> cohort, const Prototypes& prototypes,
                   double minimumSegmentMs, const Progress& progress);

    /// A row for each of a recording's epochs.
    Matrix ofEpochs(int index, const FeatureGroups& groups, bool slowed = false) const;

    /// Learns from the mean over the epochs of each training recording, and of each copy: people differ more
    /// than their epochs do, and a long recording should not count for more.
    AbnormalModel fit(const FeatureGroups& groups, const ClassifierSpec& spec,
                      const Training& training) const;
    /// Scores every epoch and pools the scores, as the analysis does.
    Scored score(const AbnormalModel& model, std::span<const int> cases) const;

private:
    /// A recording's epochs, or a copy's, with the microstate features of each.
    struct Version {
        const std::vector<PreparedEpoch>* epochs;
        bool slowed;
        std::vector<std::vector<float>> states = {};
    };

    Matrix ofVersion(const Version& version, const FeatureGroups& groups) const;
    Matrix pooledScores(const AbnormalModel& model, int index, bool slowed) const;

    std::shared_ptr<const AbnormalCohort> m_cohort;
    StateMaps m_states;
    std::vector<Figure> m_figures;
    /// For each recording: itself, its slowed copy, and its varied copies.
    std::vector<std::vector<Version>> m_versions;
};

} // namespace nasion
