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

    /// Learns from each training recording's mean over its epochs: people differ more than their epochs do,
    /// and a long recording should not count for more.
    AbnormalModel fit(const FeatureGroups& groups, const ClassifierSpec& spec,
                      const Training& training) const;
    /// Scores every epoch and pools the scores, as the analysis does.
    Scored score(const AbnormalModel& model, std::span<const int> cases) const;

private:
    Matrix pooledScores(const AbnormalModel& model, int index, bool slowed) const;

    std::shared_ptr<const AbnormalCohort> m_cohort;
    StateMaps m_states;
    std::vector<Figure> m_figures;
    /// By recording, then by epoch, with the slowed ones last.
    std::vector<std::vector<std::vector<float>>> m_stateFeatures;
};

} // namespace nasion
