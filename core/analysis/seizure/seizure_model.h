#pragma once

#include "core/learn/classifier.h"

#include <QStringList>

namespace nasion::seizure {

/// A classifier of seconds, with the names of the features that it takes. Going by name lets a stored model
/// outlive the addition of features.
struct SecondScorer {
    QStringList featureNames;
    /// Null when there is none. Its second class is the seizure.
    ClassifierPointer classifier;
    /// It is a bare TreeEnsemble, with no steps around it.
    bool bareTrees = false;

    /// From rows that hold all features, whose names are `allNames`.
    std::vector<float> logOdds(const MatrixView& features, const QStringList& allNames) const;
};

/// The content of a seizure model's file.
struct SeizureModel {
    /// Otherwise it takes detectorFeatures.
    bool usesMoments = false;
    /// Seizures against the seizure-free seconds of its training data.
    SecondScorer detector;
    /// Seizures against synthetic look-alikes. It can only lower a score, and does so only when it is sure.
    SecondScorer guard = {};
    /// The probability that becomes a score of 0.5.
    double threshold = 0.5;

    /// For each row, log odds that are 0 at the threshold; NaN where the features are.
    std::vector<float> evidence(const MatrixView& features) const;
    const QStringList& allFeatureNames() const;

    QJsonObject save() const;
    /// Throws when the content is damaged, or needs a newer program.
    static SeizureModel load(const QJsonObject& content);
};

std::vector<int> columnsNamed(const QStringList& names, const QStringList& allNames);

} // namespace nasion::seizure
