#pragma once

#include "core/base/time_span.h"

#include <QRectF>

namespace nasion {

/// A stretch of time laid across a rectangle.
struct TimeAxis {
    QRectF area;
    TimeSpan span;

    double pixelsPerSecond() const { return area.width() / span.durationSeconds; }
    double xOf(double seconds) const {
        return area.left() + (seconds - span.onsetSeconds) * pixelsPerSecond();
    }
    double secondsAt(double x) const { return span.onsetSeconds + (x - area.left()) / pixelsPerSecond(); }

    /// The full-height part of the area that a span covers, at least `minimumWidth` wide.
    QRectF bandOf(const TimeSpan& covered, double minimumWidth = 0) const;
    /// A round number of seconds between ticks that stand at least this far apart.
    double tickSeconds(double minimumPixels) const;
};

} // namespace nasion
