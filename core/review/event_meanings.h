#pragma once

#include "core/review/event.h"

#include <span>
#include <vector>

namespace nasion {

/// The events that are seizures, by onset. An instant and the "seizure end" that follows it within an hour
/// become one.
std::vector<Event> seizuresAmong(std::span<const Event> events);

/// Those that the vocabulary cannot place, each once, in the order of their first use.
QStringList unplacedAmong(QStringList labels);
/// A sentence that lists them and says what to do; empty when there is none.
QString unplacedNote(const QStringList& unplaced);
/// That sentence for the events' labels, or nothing.
QStringList unplacedNotes(std::span<const Event> events);

} // namespace nasion
