#pragma once

#include "ui/common/figures/chart_layout.h"

namespace nasion {

/// Draws a chart's axes and data with QCustomPlot, and sets `layout.area`.
void paintPlot(QPainter& painter, const QRectF& frame, const ChartSpec& spec, ChartLayout& layout,
               const Theme& colours);

/// The sample of a series that stands before its name in a legend.
void paintSeriesKey(QPainter& painter, const QPointF& centre, const ChartSpec& spec, int series,
                    const Theme& colours);

} // namespace nasion
