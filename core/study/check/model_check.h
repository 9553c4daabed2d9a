#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/model.h"
#include "core/study/evaluation.h"

namespace nasion {

/// A place where the analysis and the data set disagree.
struct CheckMistake {
    enum class Kind { False, Missed };

    Kind kind = Kind::False;
    TimeSpan span;
    /// The finding's reason, or what was missed.
    QString text;
};

/// What the figures are made of. All add up over recordings.
struct CheckCounts {
    /// What the model analysed and could be wrong on, and what it left out.
    double seconds = 0;
    double secondsNotAnalysed = 0;
    /// Marked seizures or discharges, and those of them that a finding overlaps.
    int marked = 0;
    int found = 0;
    /// As the window lists them.
    int falseFindings = 0;
    /// By SzCORE's rules, which join events and allow for a late or early mark.
    int scoredSeizures = 0;
    int scoredFound = 0;
    int scoredFalse = 0;
    /// The cases of class 0, and those of them that were decided otherwise.
    int negativeCases = 0;
    int negativeCasesFlagged = 0;
};

/// A second or a whole recording, as the model judged it.
struct CheckedCase {
    double seconds = 0;
    int label = 0;
    int decision = 0;
};

struct CheckedRecording {
    enum class Truth { Unknown, Healthy, Abnormal };

    /// The index in the data set's items.
    int item = 0;
    /// Why the model's figures leave it out; empty when they count it.
    QString whyNot = {};
    /// The data set does not say what is right for it, so it was not worth analysing.
    bool lacksTruth = false;
    Truth truth = Truth::Unknown;
    /// Whether the window would list a finding, and whether one of them is the model's own.
    bool flagged = false;
    bool flaggedByModel = false;
    /// The model did not run, but the rules that run beside it did.
    bool judgedByRulesAlone = false;
    std::optional<double> ageYears = {};
    bool hasSeizures = false;
    CheckCounts counts = {};
    std::vector<CheckedCase> cases = {};
    /// For each case, a score for each class.
    std::vector<float> scores = {};
    std::vector<CheckMistake> mistakes = {};
    /// What was taken for granted to know its truth, in sentences.
    QStringList assumptions = {};

    bool analysed() const { return whyNot.isEmpty(); }
};

/// A finished model's figures on a data set.
struct ModelCheck {
    /// Its data set's skipped files include the recordings that were not analysed.
    Study study;
    ModelCard card;
    QString modelVersion;
    /// In the data set's order.
    std::vector<CheckedRecording> recordings = {};
    /// All figures, those that a clinic asks for first. It has no folds.
    Evaluation evaluation = Evaluation();
};

/// Trains nothing. `analyses` are the model's own, first, and then those that the window runs beside it for
/// the same question. Throws when no recording can be read, or
/// none has a truth to compare with.
ModelCheck checkModel(Study study, const Model& model, const Analyses& analyses,
                      const Progress& progress = {});

} // namespace nasion
