#pragma once

#include "core/study/dataset.h"

#include <cstdint>
#include <optional>

namespace nasion {

/// How examples are divided to measure a model on those it has not seen.
struct Validation {
    /// 0 means holdouts of `testShare` instead.
    int folds = 5;
    double testShare = 0.2;
    int repeats = 1;
    /// Lets one person's examples fall on both sides, as some theses did. Results then say so.
    bool mixed = false;
    /// A data set's own split, when it has one, replaces the folds; repeats then only change the seed.
    bool keepOwnSplit = true;

    static Validation holdouts(double testShare, int repeats = 1) { return {0, testShare, repeats}; }
};

/// Option values by name, as the user typed them.
using TaskOptions = QMap<QString, QString>;

/// One run of a task: the data, every setting resolved, and what the user should be told afterwards.
struct Study {
    QString task;
    QString preset;
    Dataset dataset;
    /// A value for each of the task's options: its default, the preset's, or the user's.
    TaskOptions options = {};
    Validation validation = {};
    std::uint64_t seed = 1;
    /// Where features are kept between runs. Empty: nowhere.
    QString cacheFolder = {};
    /// Sentences for the result and the model's card. Not for use from several threads.
    QStringList notes = {};
    /// Labels in the data that the vocabulary cannot place. One of the notes lists them.
    QStringList unplacedLabels = {};

    /// Once, since a study may be evaluated and then trained on.
    void addNote(const QString& note);

    /// Each of these throws an Error that names the option when its value does not fit.
    QString option(const QString& name) const;
    bool flagOption(const QString& name) const;
    int integerOption(const QString& name, int minimum, int maximum) const;
    double numberOption(const QString& name, double minimum, double maximum) const;
    /// Values set apart by spaces or semicolons; by commas too, unless one has parameters ("knn:k=1,p=3").
    QStringList listOption(const QString& name) const;
    /// A list that may hold ranges: "2-6,8,16".
    std::vector<int> integerListOption(const QString& name, int minimum, int maximum) const;
};

} // namespace nasion
