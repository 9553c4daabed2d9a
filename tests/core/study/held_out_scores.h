#pragma once

#include "core/study/evaluation.h"

#include <cmath>

namespace nasion::test {

/// A row for every case: its mean score when it was tested, NaN if it never was.
inline Matrix heldOutScores(const Evaluation& evaluation) {
    const Cases& cases = evaluation.cases;
    Matrix sums = Matrix::Zero(cases.count(), cases.classes.size());
    std::vector<int> times(cases.count());
    for (const FoldResult& result : evaluation.folds) {
        for (int row = 0; row < std::ssize(result.fold.test); ++row) {
            sums.row(result.fold.test[row]) += result.scored.scores.row(row);
            ++times[result.fold.test[row]];
        }
    }
    for (int index = 0; index < cases.count(); ++index)
        sums.row(index) *= times[index] > 0 ? 1.0F / float(times[index]) : NAN;
    return sums;
}

} // namespace nasion::test
