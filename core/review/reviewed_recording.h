#pragma once

#include "core/base/progress.h"
#include "core/recording/recording.h"
#include "core/review/review_file.h"

namespace nasion {

struct ReviewedRecording {
    /// With the review's units, electrodes and bad channels.
    Recording recording;
    Review review;
    /// A line for each review file that could not be used. Tell the user.
    QStringList warnings = {};
};

/// How every command opens a recording. It writes nothing.
ReviewedRecording openReviewed(const QString& path, const Progress& progress = {});
/// For a command whose result would be wrong without the review: a warning is thrown as an Error.
ReviewedRecording openWithSoundReview(const QString& path, const Progress& progress = {});

/// Quick enough for a folder of recordings, whose headers are all that it needs.
ReviewSummary reviewSummary(const Recording& recording);

/// The recording's own annotations.
std::vector<Event> fileEvents(const Recording& recording);
/// Those, the marks and the accepted findings, by onset. A mark that repeats an annotation is left out.
std::vector<Event> allEvents(const Recording& recording, const Review& review);

} // namespace nasion
