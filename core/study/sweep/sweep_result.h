#pragma once

#include "core/learn/statistics.h"
#include "core/study/cases.h"
#include "core/study/figures.h"

namespace nasion {

/// How many evenly spaced false positive rates a sweep keeps of each ROC curve.
constexpr int sweepRocPoints = 51;

/// One row's result in one fold.
struct SweepOutcome {
    std::vector<Figure> figures = {};
    Confusion confusion = Confusion();
    /// Of the second of two classes; with more, the mean over all. Empty when the fold lacks a class.
    std::vector<float> roc = {};
    /// Why there is no result.
    QString problem = {};
};

/// A row has "-" or nothing on an axis that does not apply to it.
inline bool settingApplies(const QString& value) {
    return !value.isEmpty() && value != "-";
}

struct SweepRow {
    /// A value for each axis.
    QStringList settings;
    /// For each fold, and their means. Empty when the row failed in any fold.
    std::vector<std::vector<Figure>> folds = {};
    std::vector<Figure> figures = {};
    /// Summed, and averaged, over the folds.
    Confusion confusion = Confusion();
    std::vector<float> roc = {};
    QString problem = {};
};

SweepRow combineOutcomes(QStringList settings, std::span<const SweepOutcome> folds);

/// Whether the levels of one axis differ, each averaged over the other axes, with the folds as blocks.
struct Comparison {
    struct Pair {
        int first = 0;
        int second = 0;
        double wilcoxonP = 1;
        /// Wilcoxon's, corrected for the number of pairs.
        double holmP = 1;
        double nemenyiP = 1;
    };

    /// Or `allRowsAxis`, when the rows themselves are compared.
    QString axis;
    QStringList levels;
    /// `scores[level][block]`
    std::vector<std::vector<double>> scores;
    FriedmanResult friedman = {};
    std::vector<Pair> pairs = {};
};

inline const QString allRowsAxis = QStringLiteral("all");
inline const QString testShareAxis = QStringLiteral("test_share");

/// What choosing the best row is worth: in each fold the choice is made again without that fold's people,
/// and tested on them.
struct NestedEstimate {
    QString description;
    /// The settings chosen in each fold.
    std::vector<QStringList> choices;
    SweepRow result;
};

struct SweepResult {
    QStringList axes;
    Cases cases;
    QString validation;
    QString rankBy;
    std::vector<SweepRow> rows = {};
    /// The row with the best mean, which flatters it: see `nested`.
    int winner = 0;
    std::vector<Comparison> comparisons = {};
    std::optional<NestedEstimate> nested = {};
};

std::vector<Comparison> compareRows(const SweepResult& result);

} // namespace nasion
