#pragma once

#include "core/study/fitting.h"

namespace nasion {

/// Fits one variant on what its stage prepared. An Error marks that row alone as failed.
using VariantFitter = std::function<Scorer(int variant, const Training& training)>;

/// Rows of a sweep that share costly work in each fold, such as the clustering before many classifiers.
struct SweepStage {
    /// Its values on the first axes: {"kmeans", "8"}. Never translated.
    QStringList settings;
    /// Each variant's values on the remaining axes: {{"svm"}, {"knn"}}. One empty list when there are none.
    std::vector<QStringList> variants;
    /// Runs once in each fold, on any thread. An Error marks the stage's rows as failed, with that reason.
    std::function<VariantFitter(const Training& training)> prepare;
};

/// A stage with a variant for each classifier, on features that are made once in each fold.
SweepStage classifierStage(const Study& study, const Cases& cases, QStringList settings,
                           FeatureMaker features, std::vector<ClassifierSpec> classifiers);

/// Specs from a list option. "opf:distance=all" stands for one with each distance.
std::vector<ClassifierSpec> classifierListOption(const Study& study, const QString& name);

/// What a task wants compared. The driver adds folds, resuming, tests and the nested estimate.
struct SweepPlan {
    Cases cases;
    /// Column names, never translated: {"clustering", "k", "classifier"}.
    QStringList axes;
    std::vector<SweepStage> stages;
    /// Unless empty, every row is run as a holdout of each of these shares: one more axis.
    std::vector<double> testShares = {};
    /// The figure that ranks the rows; higher is better.
    QString rankBy = "accuracy";
};

} // namespace nasion
