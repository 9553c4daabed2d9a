#pragma once

#include "core/learn/classifier.h"
#include "core/learn/splits.h"
#include "core/study/study.h"

namespace nasion {

/// One thing that gets a score: a recording, a patient, a second or a pattern.
struct Case {
    /// The index in the data set's items.
    int item = 0;
    int label = 0;
    /// Where in the recording, so that a plotted point can open it there.
    double seconds = 0;
};

/// All that a task validates on.
struct Cases {
    /// With two classes, the second is the positive one.
    QStringList classes;
    std::vector<Case> list = {};
    /// What the cases are, in the plural and for people: "recordings", "seconds".
    QString unit = {};

    int count() const { return int(list.size()); }
    std::vector<int> labels() const;
    /// A number for the person behind each case.
    std::vector<int> people(const Dataset& dataset) const;
    /// The cases `rows`, with their labels and people. `features` has a row for every case.
    Examples examples(const Dataset& dataset, const MatrixView& features, std::span<const int> rows) const;
};

/// Throws, saying what is missing, unless at least two classes occur.
void requireTwoClasses(const Cases& cases);

struct FoldPlan {
    std::vector<Fold> folds;
    /// For people: "5-fold cross-validation, by person".
    QString description;
};

/// Throws when there is one class only, or too few people to have each class on both sides.
FoldPlan planFolds(const Dataset& dataset, const Cases& cases, const Validation& validation,
                   std::uint64_t seed);

} // namespace nasion
