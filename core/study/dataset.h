#pragma once

#include "core/base/time_span.h"

#include <QMap>
#include <QStringList>

#include <optional>
#include <vector>

namespace nasion {

/// A marked stretch of a recording, from an event file, a table or the user's review.
struct MarkedEvent {
    TimeSpan span;
    /// As its source has it: "sz", "sz_foc_a", "bckg", "Spike"… For a reviewed finding, its type.
    QString text;
    QStringList channels = {};
    /// A finding that the reviewer turned down: a known negative.
    bool rejected = false;
};

/// A corpus's own division into training and evaluation recordings.
enum class DatasetSplit { none, train, eval };

struct DatasetItem {
    QString path;
    /// The person. Never empty: a recording that names none is its own.
    QString subject;
    /// The class of the whole recording, or empty.
    QString label = {};
    DatasetSplit split = DatasetSplit::none;
    /// Those stored beside the recording. Annotations inside the EDF are the task's to read.
    std::vector<MarkedEvent> events = {};
    /// The name of the data set that it came from, such as "background".
    QString dataset = {};
    /// The manifest's other columns, by lower-case name.
    QMap<QString, QString> columns = {};
    /// From the review, the data set's table or the header, in that order.
    std::optional<double> ageYears = {};
};

struct SkippedFile {
    QString path;
    QString reason;
};

struct Dataset {
    QString name;
    /// How it was recognised, for people: "manifest", "TUAB", "a folder for each class"…
    QString layout;
    std::vector<DatasetItem> items;
    std::vector<SkippedFile> skipped = {};
    /// What was assumed while reading it, in sentences.
    QStringList notes = {};

    /// Records why a recording is left out, once.
    void skip(const QString& path, const QString& reason);
    /// Without the skipped recordings.
    Dataset usable() const;

    int personCount() const;
    /// For people: "12 recordings of 5 people".
    QString sizeText() const;
    /// True when it has recordings both for evaluation and for training.
    bool hasOwnSplit() const;
    /// The distinct labels. "normal", "control" and their like come first, so that class 1 is the finding.
    QStringList classNames() const;
};

/// Whether a class is "normal", "control" or their like.
bool isNormalLabel(const QString& label);

/// Whether it ends in .edf or .bdf, in any case.
bool isRecordingName(const QString& path);

/// The name under which openDataset finds the recordings that the user has reviewed.
constexpr auto reviewedDatasetName = "@reviewed";

/// A manifest, or a folder in any known layout. Throws when there is none.
Dataset openDataset(const QString& path);
/// Several as one. A recording counts once, and equal subjects are one person.
Dataset openDatasets(const QStringList& paths);

} // namespace nasion
