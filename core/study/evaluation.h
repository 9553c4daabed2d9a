#pragma once

#include "core/study/fitting.h"

namespace nasion {

struct FoldResult {
    Fold fold;
    /// Of `fold.test`, with the decisions filled in.
    Scored scored;
    /// The standard figures, the scorer's own, and test_time_s.
    std::vector<Figure> figures;
};

/// Features to look at (scatter plots, t-SNE, a rank test for each); no figure rests on them.
struct FeatureTable {
    QStringList names;
    /// A row for every case, or empty.
    Matrix values;
};

/// What `evaluate` prints and the Lab draws.
struct Evaluation {
    Cases cases;
    /// How the cases were divided, for people.
    QString validation;
    std::vector<FoldResult> folds;
    /// Over all test cases (the mean over repeats), with intervals. A task appends its own.
    std::vector<Figure> figures;
    /// Summed over the folds.
    Confusion confusion;
    /// One for two classes; else one for each class against the rest.
    std::vector<std::vector<RocPoint>> rocCurves;
    /// A task fills these two if it can. The details go into the JSON result as they are.
    FeatureTable features = {};
    QJsonObject details = {};

    std::vector<std::vector<Figure>> foldFigures() const;
};

/// Scores a fold's test cases, and measures the result.
FoldResult scoreFold(const Cases& cases, Fold fold, const Scorer& score);

/// Measures the scores that a finished model gave all the cases, of which there may be none. The result has
/// no folds.
Evaluation evaluateScores(const Study& study, const Cases& cases, Scored scored, const Progress& progress);

/// Divides the cases as the study says, and fits and scores each fold.
Evaluation crossValidate(const Study& study, const Cases& cases, const Fitter& fit, const Progress& progress);

} // namespace nasion
