#include "core/study/abnormal/cohort_features.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/learn/rows.h"

namespace nasion {

CohortFeatures::CohortFeatures(std::shared_ptr<const AbnormalCohort> cohort, const Prototypes& prototypes,
                               double minimumSegmentMs, const Progress& progress)
    : m_cohort(std::move(cohort)), m_states{prototypes.maps, m_cohort->input.rateHz(), minimumSegmentMs},
      m_figures(prototypes.figures), m_versions(m_cohort->recordings.size()) {
    if (!prototypes.problem.isEmpty())
        throw Error(prototypes.problem);
    parallelFor(m_cohort->cases.count(), [&](int index) {
        progress.throwIfCancelled();
        const CohortRecording& recording = m_cohort->recordings[index];
        m_versions[index] = {{&recording.epochs, false}, {&recording.slowedEpochs, true}};
        for (const VariedCopy& copy : recording.variedCopies)
            m_versions[index].push_back({&copy.epochs, copy.slowed});
        for (Version& version : m_versions[index]) {
            for (const PreparedEpoch& epoch : *version.epochs)
                version.states.push_back(m_states.featuresOf(epoch));
        }
    });
}

Matrix CohortFeatures::ofEpochs(int index, const FeatureGroups& groups, bool slowed) const {
    return ofVersion(m_versions[index][slowed ? 1 : 0], groups);
}

Matrix CohortFeatures::ofVersion(const Version& version, const FeatureGroups& groups) const {
    const std::vector<PreparedEpoch>& epochs = *version.epochs;
    Matrix features;
    for (int row = 0; row < std::ssize(epochs); ++row) {
        const std::vector<float> values =
            groups.join(version.states[row], m_states.count(), epochs[row].rhythms, epochs[row].fields);
        if (row == 0)
            features.resize(std::ssize(epochs), std::ssize(values));
        std::ranges::copy(values, rowSpan(features, row).begin());
    }
    return features;
}

AbnormalModel CohortFeatures::fit(const FeatureGroups& groups, const ClassifierSpec& spec,
                                  const Training& training) const {
    Examples examples{{}, {}, int(m_cohort->cases.classes.size())};
    std::vector<Matrix> means;
    for (const int index : training.cases) {
        for (const Version& version : m_versions[index]) {
            if (version.epochs->empty())
                continue;
            means.emplace_back(ofVersion(version, groups).colwise().mean());
            examples.labels.push_back(version.slowed ? 1 : m_cohort->cases.list[index].label);
            examples.groups.push_back(m_cohort->people[index]);
        }
    }
    examples.features = stackRows(means);
    return {m_cohort->cases.classes,
            m_cohort->input,
            groups,
            groups.needMaps() ? m_states : StateMaps(),
            fitClassifier(spec, examples, training.seed, training.progress),
            spec.kind == "logistic" && examples.classCount == 2 ? ScorePooling::LogOdds : ScorePooling::Mean,
            m_cohort->abnormalPrior};
}

Matrix CohortFeatures::pooledScores(const AbnormalModel& model, int index, bool slowed) const {
    const Matrix byClass = model.classScores(ofEpochs(index, model.groups, slowed)).transpose();
    Matrix pooled(1, byClass.rows());
    for (int label = 0; label < byClass.rows(); ++label)
        pooled(0, label) = poolScores(rowSpan(byClass, label), model.pooling);
    return pooled;
}

Scored CohortFeatures::score(const AbnormalModel& model, std::span<const int> cases) const {
    Scored scored{Matrix(cases.size(), model.classes.size()),
                  {},
                  model.groups.needMaps() ? m_figures : std::vector<Figure>()};
    double copies = 0;
    double found = 0;
    for (int row = 0; row < std::ssize(cases); ++row) {
        scored.scores.row(row) = pooledScores(model, cases[row], false);
        if (!m_cohort->recordings[cases[row]].slowedEpochs.empty()) {
            ++copies;
            found += pooledScores(model, cases[row], true)(0, 1) > 0.5;
        }
    }
    if (std::ranges::any_of(m_cohort->recordings,
                            [](const CohortRecording& one) { return !one.slowedEpochs.empty(); }))
        scored.figures.push_back({"slowed_copies_found",
                                  Tr::tr("Artificially slowed normals called abnormal"),
                                  copies > 0 ? found / copies : NAN});
    return scored;
}

} // namespace nasion
