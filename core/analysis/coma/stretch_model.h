#pragma once

#include "core/analysis/coma/stretch_encoder.h"
#include "core/learn/classifier.h"

namespace nasion {

/// How nine votes become one verdict (Bissaro 2021, section 6.4.4).
struct VoteRule {
    /// With two classes, this many votes are enough for `minorityClass`. 0 means that the mode wins.
    int attentionVotes = 0;
    int minorityClass = 0;
};

struct PatientVerdict {
    /// The class of each stretch.
    std::vector<int> votes;
    /// Each class's score, averaged over the stretches. It breaks a tie of the mode.
    std::vector<float> scores;
    int decision = 0;
};

/// `stretchScores` has a row for each stretch and a column for each class.
PatientVerdict countVotes(const MatrixView& stretchScores, const VoteRule& rule);

/// A model that judges a recording by nine stretches: the content of a coma model's file.
struct StretchModel {
    QStringList classes;
    StretchEncoder encoder;
    /// Null when the encoder needs none.
    ClassifierPointer readout;
    VoteRule rule;

    /// A row for each stretch and a column for each class.
    Matrix scores(const Matrix& microvolts, const Progress& progress = {}) const;
};

/// Tells this content from that of the abnormal task's other models.
bool isStretchModel(const QJsonObject& content);
QJsonObject stretchModelToJson(const StretchModel& model);
StretchModel stretchModelFromJson(const QJsonObject& content);

} // namespace nasion
