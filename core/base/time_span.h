#pragma once

#include <algorithm>

namespace nasion {

/// In seconds from a recording's first sample, gaps included. An instant has no duration.
struct TimeSpan {
    double onsetSeconds = 0;
    double durationSeconds = 0;

    static TimeSpan between(double fromSeconds, double toSeconds) {
        return {fromSeconds, std::max(0.0, toSeconds - fromSeconds)};
    }

    double endSeconds() const { return onsetSeconds + durationSeconds; }
    double centreSeconds() const { return onsetSeconds + durationSeconds / 2; }
    bool empty() const { return durationSeconds <= 0; }
    bool contains(double seconds) const { return seconds >= onsetSeconds && seconds < endSeconds(); }
    /// Also true when the two only meet, so that instants count.
    bool touches(const TimeSpan& other) const {
        return onsetSeconds <= other.endSeconds() && other.onsetSeconds <= endSeconds();
    }
    TimeSpan intersection(const TimeSpan& other) const {
        return between(std::max(onsetSeconds, other.onsetSeconds),
                       std::min(endSeconds(), other.endSeconds()));
    }
    TimeSpan widened(double seconds) const { return {onsetSeconds - seconds, durationSeconds + 2 * seconds}; }

    bool operator==(const TimeSpan&) const = default;
};

} // namespace nasion
