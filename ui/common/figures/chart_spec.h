#pragma once

#include "ui/common/figures/colours.h"
#include "ui/common/figures/data_table.h"

#include <optional>

// A chart is plain data. Every text in it is plain text.
namespace nasion {

enum class AxisScale { Linear, Logarithmic, Whole, ElapsedTime, Hidden };

struct ChartAxis {
    /// With its unit.
    QString title = {};
    /// Names for the places 0, 1, 2, ...; on the upright axis they run downwards.
    QStringList categories = {};
    AxisScale scale = AxisScale::Linear;
    /// Unless set, the data decide.
    std::optional<double> minimum = {}, maximum = {};
    bool reversed = false;
};

enum class SeriesKind { Line, DashedLine, Area, Points, LineWithPoints, Bars, Boxes };

struct ChartSeries {
    SeriesKind kind = SeriesKind::Line;
    /// For the legend, the hover text and CSV.
    QString name = {};
    /// With no `x`, the places are 0, 1, 2, ... NaN in `y` leaves a gap. Series of bars or boxes stand side
    /// by side.
    std::vector<double> x = {}, y = {};
    /// Unless set, the theme's series of this one's index.
    std::optional<Tint> tint = {};
    /// The ends of an error bar for each point, or of a band around a line.
    std::vector<double> low = {}, high = {};
    /// For Boxes, in place of `y`: the values of each box. Whiskers reach 1.5 interquartile ranges at most.
    std::vector<std::vector<double>> samples = {};
    /// For each point: a line of its hover text, and for bars a colour of its own.
    QStringList notes = {};
    std::vector<Tint> tints = {};
    /// Of a line; points grow with it.
    double width = 1.5;
    bool inLegend = true;
};

/// Cells that fill the axes from their minimum to their maximum, or one for each of their categories.
struct ChartHeatMap {
    int columns = 0, rows = 0;
    /// Row after row, from the least y (the first category) on. NaN shows as empty.
    std::vector<double> values = {};
    ColourScale scale = ColourScale::Sequential;
    /// Of the colour bar, with its unit.
    QString title = {};
    std::optional<double> minimum = {}, maximum = {};
    /// Written in the cells where there is room, in place of a colour bar.
    QStringList labels = {};
};

/// A dashed line at a value, or with `to` a pale band.
struct ChartGuide {
    double from = 0;
    std::optional<double> to = {};
    QString label = {};
    /// At a value of y, not of x.
    bool level = false;
};

struct ChartSpec {
    QString title = {};
    ChartAxis x = {}, y = {};
    std::vector<ChartSeries> series = {};
    std::optional<ChartHeatMap> heatMap = {};
    std::vector<ChartGuide> guides = {};
    /// It shows when two or more series are named.
    bool legend = true;
    /// Draws x upright and y across, for bars and boxes with long names.
    bool sideways = false;
};

/// For a heat map, `series` is the row and `point` the column.
struct ChartHit {
    int series = 0;
    int point = 0;
    double x = 0, y = 0;
    /// Which of several charts.
    int chart = 0;
};

template <typename Range>
std::vector<double> toDoubles(const Range& values) {
    return {std::begin(values), std::end(values)};
}

/// A row for each point or cell of the charts.
DataTable tableOfCharts(std::span<const ChartSpec> charts);

} // namespace nasion
