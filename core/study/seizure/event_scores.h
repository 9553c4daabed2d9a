#pragma once

#include "core/base/time_span.h"

#include <span>
#include <vector>

namespace nasion::seizure {

/// Event scores by the rules of SzCORE (Dan et al. 2024), which add up over recordings.
struct EventScores {
    int seizures = 0;
    int found = 0;
    int falseEvents = 0;

    EventScores& operator+=(const EventScores& other);
    /// Each is NaN when there is nothing to measure it on.
    double sensitivity() const;
    double precision() const;
    double f1() const;
};

/// Events of one recording, sorted by onset. On both sides, those less than 90 s apart are one, and those
/// above 5 minutes are cut into several. A detection counts from 30 s before a seizure to 60 s after it.
EventScores scoreEvents(std::span<const TimeSpan> marked, std::span<const TimeSpan> detected);

/// The same with no tolerance, joining or cutting: a detection must overlap a seizure.
EventScores scoreEventsStrictly(std::span<const TimeSpan> marked, std::span<const TimeSpan> detected);

} // namespace nasion::seizure
