#pragma once

#include "core/base/progress.h"
#include "core/recording/labels/stated_conditions.h"
#include "core/review/review_file.h"

namespace nasion {

struct ReviewedRecording {
    /// With the review's units, electrodes, bad channels, conditions and age.
    Recording recording;
    Review review;
    /// A line for each review file that could not be used. Tell the user.
    QStringList warnings = {};
};

/// How every command opens a recording. It writes nothing.
ReviewedRecording openReviewed(const QString& path, const Progress& progress = {});
/// For a command whose result would be wrong without the review: a warning is thrown as an Error.
ReviewedRecording openWithSoundReview(const QString& path, const Progress& progress = {});

/// The marks, and the findings that were relabelled, as far as they bear on the conditions.
std::vector<Statement> statementsIn(const Review& review);
/// Adds a reviewer's statements to the conditions. With no `ageYears`, the recording keeps its own.
Recording withStatements(Recording recording, std::span<const Statement> statements,
                         std::optional<double> ageYears);
std::optional<double> ageIn(const Review& review);

/// Quick enough for a folder of recordings, whose headers are all that it needs.
ReviewSummary reviewSummary(const Recording& recording);

/// The recording's own annotations.
std::vector<Event> fileEvents(const Recording& recording);
/// Those, the marks and the accepted findings, by onset. A mark that repeats an annotation is left out.
std::vector<Event> allEvents(const Recording& recording, const Review& review);

} // namespace nasion
