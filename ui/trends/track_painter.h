#pragma once

#include "core/analysis/result.h"
#include "ui/common/theme.h"
#include "ui/document/time_axis.h"

class QPainter;

namespace nasion {

/// Draws tracks into one lane, a column for each device pixel. Where a track has no value, nothing is drawn.
struct TrackPainter {
    /// From a value to a height, 0 at the lane's bottom and 1 at its top.
    using Scale = std::function<double(double value)>;

    QPainter& painter;
    const TimeAxis& lane;
    const Theme& colours;

    /// Hatches what `track` does not cover, so that it cannot be read as zero. All of it, when that is null.
    void hatchUnknown(const Track* track) const;

    /// Each row's columns from the bottom up, coloured between two levels.
    void heatMap(const Track& track, double lowest, double highest) const;
    /// Filled up to each column's greatest value, so that no brief peak is lost.
    void peaks(const Track& track, const Scale& scale, const QColor& colour) const;
    void line(const Track& track, const Scale& scale, const QColor& colour) const;
    /// Between the first and the second column.
    void band(const Track& track, const Scale& scale, const QColor& colour) const;
    /// Up from the middle for positive values, and down for negative ones.
    void signedArea(const Track& track, double limit, const QColor& above, const QColor& below) const;
    /// Each column's mean as the strength of a colour.
    void shade(const Track& track, const QColor& colour) const;
    void rule(double height) const;

private:
    enum class Pool { Mean, Greatest };

    std::vector<float> pooled(const Track& track, int column, Pool pool) const;
    int columnCount() const;
    double yOf(double height) const;
    void fillColumns(const std::vector<float>& from, const std::vector<float>& to, const Scale& scale,
                     const QColor& colour) const;
};

} // namespace nasion
