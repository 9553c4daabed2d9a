#pragma once

#include "ui/common/figures/chart_spec.h"

namespace nasion {

struct AxisRange {
    double minimum = 0, maximum = 1;
    bool logarithmic = false;
    bool reversed = false;

    /// How far along the axis a value lies, and back.
    double shareOf(double value) const;
    double valueAt(double share) const;
};

/// Where a chart's values are drawn.
struct ChartLayout {
    /// Sets the ranges; `area` is known once the chart is painted.
    explicit ChartLayout(const ChartSpec& spec);

    AxisRange x, y, colour;
    bool sideways = false;
    QRectF area;

    QPointF pixelOf(double xValue, double yValue) const;
    QPointF valuesAt(const QPointF& pixel) const;
};

struct BoxSummary {
    double lowWhisker = NAN, lowQuartile = NAN, median = NAN, highQuartile = NAN, highWhisker = NAN;
    std::vector<double> outliers = {};
};

BoxSummary summariseBox(std::vector<double> values);

int pointCount(const ChartSeries& series);
/// A point's x and y; a box's y is its median.
QPointF pointOf(const ChartSeries& series, int point);
/// The shift along x and the width of a series' bars or boxes; zeros for other kinds.
std::pair<double, double> slotOf(const ChartSpec& spec, int series);
/// The centre of a heat map's cell.
QPointF cellCentre(const ChartHeatMap& map, const ChartLayout& layout, int row, int column);

/// The point, bar or cell that the mouse means, and its hover text.
std::optional<ChartHit> hitInChart(const ChartSpec& spec, const ChartLayout& layout, const QPointF& pixel);
QString describeHit(const ChartSpec& spec, const ChartHit& hit);

} // namespace nasion
