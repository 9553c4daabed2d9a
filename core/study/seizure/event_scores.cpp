#include "core/study/seizure/event_scores.h"

#include "core/learn/metrics.h"

#include <cmath>

namespace nasion::seizure {
namespace {

constexpr double joinedGapSeconds = 90;
constexpr double longestEventSeconds = 300;
constexpr double toleranceBeforeSeconds = 30;
constexpr double toleranceAfterSeconds = 60;

std::vector<TimeSpan> asSzcoreEvents(std::span<const TimeSpan> events) {
    std::vector<TimeSpan> joined;
    for (const TimeSpan& event : events) {
        if (!joined.empty() && event.onsetSeconds - joined.back().endSeconds() < joinedGapSeconds)
            joined.back() = TimeSpan::between(joined.back().onsetSeconds,
                                              std::max(joined.back().endSeconds(), event.endSeconds()));
        else
            joined.push_back(event);
    }
    std::vector<TimeSpan> pieces;
    for (const TimeSpan& event : joined) {
        for (int piece = 0; piece * longestEventSeconds < event.durationSeconds; ++piece)
            pieces.push_back(
                event.intersection({event.onsetSeconds + piece * longestEventSeconds, longestEventSeconds}));
    }
    return pieces;
}

bool overlapsAny(const TimeSpan& event, std::span<const TimeSpan> others) {
    return std::ranges::any_of(others,
                               [&](const TimeSpan& other) { return !event.intersection(other).empty(); });
}

} // namespace

EventScores& EventScores::operator+=(const EventScores& other) {
    seizures += other.seizures;
    found += other.found;
    falseEvents += other.falseEvents;
    return *this;
}

double EventScores::sensitivity() const {
    return shareOrNan(found, seizures);
}

double EventScores::precision() const {
    return shareOrNan(found, found + falseEvents);
}

double EventScores::f1() const {
    return shareOrNan(2 * found, seizures + found + falseEvents);
}

EventScores scoreEventsStrictly(std::span<const TimeSpan> marked, std::span<const TimeSpan> detected) {
    EventScores scores{int(marked.size())};
    for (const TimeSpan& seizure : marked)
        scores.found += overlapsAny(seizure, detected) ? 1 : 0;
    for (const TimeSpan& detection : detected)
        scores.falseEvents += overlapsAny(detection, marked) ? 0 : 1;
    return scores;
}

EventScores scoreEvents(std::span<const TimeSpan> marked, std::span<const TimeSpan> detected) {
    std::vector<TimeSpan> tolerated = asSzcoreEvents(marked);
    for (TimeSpan& seizure : tolerated)
        seizure = TimeSpan::between(seizure.onsetSeconds - toleranceBeforeSeconds,
                                    seizure.endSeconds() + toleranceAfterSeconds);
    return scoreEventsStrictly(tolerated, asSzcoreEvents(detected));
}

} // namespace nasion::seizure
