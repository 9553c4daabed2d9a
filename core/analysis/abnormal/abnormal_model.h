#pragma once

#include "core/analysis/abnormal/epoch_input.h"
#include "core/learn/classifier.h"

namespace nasion {

/// Which features a model reads, in this order. As text: "microstates+spectra+connectivity".
struct FeatureGroups {
    /// Each state's duration, occurrence, coverage and GEV.
    bool microstates = false;
    bool transitions = false;
    bool spectra = false;
    bool connectivity = false;
    /// See fieldFeatures.
    bool fields = false;
    bool profile = false;

    /// Throws for an unknown group, or for none.
    static FeatureGroups parse(const QString& text);
    QString text() const;
    bool needMaps() const { return microstates || transitions; }
    EpochFeatures ofEpochs() const { return {spectra || connectivity, fields || profile}; }

    /// `states` holds the k(k + 4) of microstateFeatures, or nothing when no maps are needed.
    std::vector<float> join(std::span<const float> states, int stateCount, std::span<const float> rhythms,
                            std::span<const float> fieldValues = {}) const;
    QStringList names(int stateCount) const;
};

/// Microstate maps, and how they are fitted back to an epoch.
struct StateMaps {
    /// A row for each; the columns are those of PreparedEpoch. May be empty.
    Matrix maps;
    double rateHz = 0;
    double minimumSegmentMs = 0;

    int count() const { return int(maps.rows()); }
    /// microstateFeatures of the epoch. The ears count only when both the maps and the epoch have them.
    std::vector<float> featuresOf(const PreparedEpoch& epoch) const;
};

/// How epochs' scores become a recording's. The mean of the log-odds is what a linear model would give for
/// the recording's mean features, which it was trained on.
enum class ScorePooling { Mean, LogOdds };

/// For one class, leaving out NaN.
float poolScores(std::span<const float> scores, ScorePooling pooling);

/// The content of an abnormality model's file.
struct AbnormalModel {
    /// The first is the normal one.
    QStringList classes;
    EpochInput input;
    FeatureGroups groups;
    StateMaps states;
    ClassifierPointer classifier;
    ScorePooling pooling = ScorePooling::Mean;
    /// How common an abnormal recording is taken to be. The classifier's own scores stand for 0.5.
    double abnormalPrior = 0.5;

    /// A row for each row of features and a column for each class, with the prior.
    Matrix classScores(const MatrixView& features) const;
    /// The share of the score that does not go to the first class; NaN for an epoch that is not usable.
    float score(const PreparedEpoch& epoch) const;
};

QJsonObject abnormalModelToJson(const AbnormalModel& model);
/// Throws when the content is damaged, or of a newer layout.
AbnormalModel abnormalModelFromJson(const QJsonObject& content);

} // namespace nasion
