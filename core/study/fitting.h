#pragma once

#include "core/study/cases.h"
#include "core/study/figures.h"

namespace nasion {

/// All that a model may learn from in one fold.
struct Training {
    /// Indices into Cases::list, in rising order.
    std::span<const int> cases;
    /// Differs from fold to fold.
    std::uint64_t seed = 1;
    Progress progress = {};
};

struct Scored {
    /// A row for each case asked for, and a column for each class.
    Matrix scores;
    /// Empty: the class with the highest score. A threshold or a vote goes here; so may `undecided`.
    std::vector<int> decisions = {};
    /// Measures of this fold's model, such as a silhouette, which are averaged over the folds.
    std::vector<Figure> figures = {};
};

/// Scores the given cases (in rising order) with a fitted model. Its time is the reported test time.
using Scorer = std::function<Scored(std::span<const int> cases)>;
/// Fits everything (prototypes, scaling, the classifier) on the training cases. Folds run on all cores.
using Fitter = std::function<Scorer(const Training& training)>;

/// A row for every case. It may fit prototypes or the like on the training cases to make them.
using FeatureMaker = std::function<std::shared_ptr<const Matrix>(const Training& training)>;
/// For features that involve no fitting.
FeatureMaker fixedFeatures(Matrix features);

/// The common case: a classifier on a row of features for each case.
Fitter classifierFitter(const Study& study, const Cases& cases, FeatureMaker features, ClassifierSpec spec);

} // namespace nasion
