#include "ui/document/time_axis.h"

#include <cmath>

namespace nasion {

QRectF TimeAxis::bandOf(const TimeSpan& covered, double minimumWidth) const {
    const double padding = std::max(0.0, minimumWidth - covered.durationSeconds * pixelsPerSecond()) / 2;
    const double left = std::clamp(xOf(covered.onsetSeconds) - padding, area.left(), area.right());
    const double right = std::clamp(xOf(covered.endSeconds()) + padding, area.left(), area.right());
    return {left, area.top(), right - left, area.height()};
}

double TimeAxis::tickSeconds(double minimumPixels) const {
    const double leastSeconds = minimumPixels / pixelsPerSecond();
    for (const int seconds :
         {1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200}) {
        if (seconds >= leastSeconds)
            return seconds;
    }
    return 86400 * std::ceil(leastSeconds / 86400);
}

} // namespace nasion
