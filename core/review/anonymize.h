#pragma once

#include "core/recording/recording.h"
#include "core/review/event.h"

namespace nasion {

/// Removes the patient, the description, the start, the transducers, and whatever repeats the first two in
/// a channel's fields. The annotations go too: pass them through anonymizeEvents.
Recording anonymized(Recording recording);

/// Drops comments and authors. No program can tell a name from other words, so a label stays only when it
/// is made of common clinical terms; any other becomes the id of its meaning, or "note". Returns how many
/// did.
int anonymizeEvents(std::vector<Event>& events, const Recording& anonymousRecording);

} // namespace nasion
