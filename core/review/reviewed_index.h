#pragma once

#include <QStringList>

namespace nasion {

/// Notes in the user's data folder that a recording has a review, since reviews lie beside recordings
/// anywhere. A failure is ignored: the review itself is what matters.
void rememberReviewed(const QString& recordingPath);

/// Sorted. Some may have been moved or deleted since.
QStringList reviewedRecordingPaths();

} // namespace nasion
