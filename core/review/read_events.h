#pragma once

#include "core/base/error.h"
#include "core/recording/recording.h"
#include "core/review/event.h"

namespace nasion {

/// What a time such as 00:12:30 counts from.
enum class TimeOrigin { Automatic, Elapsed, Clock };

/// Both readings of a file's times fit the recording, so the user has to choose.
class AmbiguousTimes : public Error {
public:
    using Error::Error;
};

struct EventFile {
    /// Sorted by onset. Background rows ("bckg") are no events.
    std::vector<Event> events;
    /// What was assumed or left out, in whole sentences.
    QStringList notes;
};

/// Reads any layout of docs/formats/events.md, telling them apart by content. Of the recording, only the
/// name (for a CHB-MIT summary), start and duration (for clock times) are used, so its header is enough.
/// Errors name the file, the line and the cause.
EventFile readEvents(const QString& path, const Recording& recording,
                     TimeOrigin origin = TimeOrigin::Automatic);

} // namespace nasion
