#pragma once

#include "core/base/text_file.h"
#include "core/review/read_events.h"

namespace nasion {

/// Times beyond this are mistakes, such as a timestamp taken for an onset.
constexpr double latestEventSeconds = 1e9;

/// BIDS, SzCORE, TUH's .csv, EDFbrowser, MNE's .csv, and tables that people make.
EventFile readEventTable(const TextFile& file, const Recording& recording, TimeOrigin origin);

/// Each of these is empty when the content is of another layout.
std::optional<EventFile> readMneText(const TextFile& file, const Recording& recording);
std::optional<EventFile> readTuhTse(const TextFile& file);
std::optional<EventFile> readChbMitSummary(const TextFile& file, const Recording& recording);
std::optional<EventFile> readWfdbSeizures(const QString& path, const QByteArray& bytes);

/// Moves events that count from `origin` onto the recording's time, when the two clocks agree enough.
void alignEvents(EventFile& file, const QDateTime& origin, const Recording& recording);

/// Throws, naming the line, unless the span is one that an event can have.
TimeSpan checkedEventSpan(const QString& path, int line, double onsetSeconds, double durationSeconds);

} // namespace nasion
