#include "core/review/events/event_layouts.h"

#include "core/base/tr.h"

#include <algorithm>
#include <cmath>

namespace nasion {

void alignEvents(EventFile& file, const QDateTime& origin, const Recording& recording) {
    if (!origin.isValid() || !recording.start.isValid())
        return;
    const double shiftSeconds = double(recording.start.msecsTo(origin)) / 1000;
    // Other programs drop the start's fraction of a second, and still count from the first sample.
    if (shiftSeconds == 0 || (std::abs(shiftSeconds) < 1 && origin.time().msec() == 0))
        return;
    const bool lands = std::ranges::any_of(file.events, [&](const Event& event) {
        return recording.span().touches({event.span.onsetSeconds + shiftSeconds, event.span.durationSeconds});
    });
    if (!lands) {
        file.notes.append(Tr::tr("The file's start, %1, is not this recording's; its times were taken to "
                                 "count from the first sample.")
                              .arg(origin.toString("yyyy-MM-dd HH:mm:ss")));
        return;
    }
    for (Event& event : file.events)
        event.span.onsetSeconds += shiftSeconds;
    file.notes.append(Tr::tr("Times were moved by %1 s, the difference between the two files' starts.")
                          .arg(shiftSeconds, 0, 'g', 10));
}

TimeSpan checkedEventSpan(const QString& path, int line, double onsetSeconds, double durationSeconds) {
    if (durationSeconds < 0)
        throwAtLine(path, line, Tr::tr("the event ends before it starts"));
    if (!(std::abs(onsetSeconds) + durationSeconds <= latestEventSeconds))
        throwAtLine(path, line, Tr::tr("the time is too large to be seconds from the recording's start"));
    return {roundedEventSeconds(onsetSeconds), roundedEventSeconds(durationSeconds)};
}

} // namespace nasion
