#pragma once

#include "ui/common/figures/chart_layout.h"

namespace nasion {

/// A whole chart on any device, in pixels of 96 to the inch. It needs the thread of the widgets.
ChartLayout paintChart(QPainter& painter, const QRectF& frame, const ChartSpec& spec, const Theme& colours);

/// Several in a grid, under the legend of the first.
std::vector<ChartLayout> paintCharts(QPainter& painter, const QRectF& frame, std::span<const ChartSpec> specs,
                                     int columns, const Theme& colours);

} // namespace nasion
