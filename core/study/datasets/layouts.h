#pragma once

#include "core/study/dataset.h"

#include <QFileInfo>

namespace nasion {

/// A table with a row for each recording. Its paths are relative to its folder.
Dataset readManifest(const QString& path);
QFileInfoList manifestsIn(const QString& folder);

/// Finds the recordings below a folder that has no manifest, and what their names and places say of them.
Dataset readFolder(const QString& folder);

/// The recordings that the user has reviewed, with the classes that follow from the reviews.
Dataset readReviewed();

/// Adds each item's events from its event file and its review. A recording with unreadable ones is skipped,
/// since its seizures would otherwise be learned as background.
void attachEvents(Dataset& dataset);

/// From "train", "eval", "test" and the like.
DatasetSplit splitNamed(const QString& name);
/// The first of `names` that is among the lower-case `columns`; else empty.
QString firstColumn(const QStringList& columns, const QStringList& names);

/// The headings under which tables give a recording's class and its person.
const QStringList& labelColumnNames();
const QStringList& subjectColumnNames();

/// A table's rows, each by lower-case heading. The headings are the first row that has one of `expected`.
struct NamedRows {
    QStringList columns;
    std::vector<QMap<QString, QString>> rows;
    /// What was assumed while reading.
    QStringList notes;
};
NamedRows readNamedRows(const QString& path, const QStringList& expected);

} // namespace nasion
