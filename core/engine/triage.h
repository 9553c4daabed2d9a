#pragma once

#include <QStringList>

namespace nasion {

/// Writes triage.tsv from all the summaries in a folder: a row for each recording, the most urgent first.
/// Returns its path.
QString writeTriageTable(const QString& folder);

/// Copies the result files of `from` into `to`. A complete result there is never replaced by a failure.
void mergeResultFolder(const QString& from, const QString& to);

} // namespace nasion
