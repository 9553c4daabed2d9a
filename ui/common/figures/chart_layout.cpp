#include "ui/common/figures/chart_layout.h"

#include "core/base/time_text.h"
#include "core/base/tr.h"

#include <QLineF>

namespace nasion {
namespace {

bool standsInSlot(const ChartSeries& series) {
    return series.kind == SeriesKind::Bars || series.kind == SeriesKind::Boxes;
}

AxisRange rangeOver(const ChartAxis& axis, std::vector<double> values, double padding) {
    AxisRange range{0, 1, axis.scale == AxisScale::Logarithmic};
    if (!axis.categories.isEmpty())
        return {-0.5, double(axis.categories.size()) - 0.5};
    std::erase_if(values,
                  [&](double value) { return !std::isfinite(value) || (range.logarithmic && value <= 0); });
    if (values.empty())
        values = {1};
    const auto [least, most] = std::ranges::minmax(values);
    range.minimum = axis.minimum.value_or(least);
    range.maximum = axis.maximum.value_or(most);
    if (range.logarithmic && range.minimum <= 0)
        range.minimum = least;
    if (!(range.maximum > range.minimum)) {
        const double room = range.minimum == 0 ? 1 : std::abs(range.minimum) / 2;
        range.maximum = range.minimum + room;
        range.minimum -= axis.minimum || range.minimum == 0 ? 0 : room;
    }
    const AxisRange tight = range;
    if (!axis.minimum && tight.minimum != 0)
        range.minimum = tight.valueAt(-padding);
    if (!axis.maximum)
        range.maximum = tight.valueAt(1 + padding);
    return range;
}

QString describeOnAxis(const ChartAxis& axis, double value) {
    if (!axis.categories.isEmpty())
        return (axis.title.isEmpty() ? "" : axis.title + ": ") + axis.categories.value(qRound(value));
    const QString number =
        axis.scale == AxisScale::ElapsedTime ? formatElapsed(value, 2) : shortNumber(value);
    return axis.title.isEmpty() ? number : axis.title + ": " + number;
}

} // namespace

double AxisRange::shareOf(double value) const {
    const double share = logarithmic ? std::log(value / minimum) / std::log(maximum / minimum)
                                     : (value - minimum) / (maximum - minimum);
    return reversed ? 1 - share : share;
}

double AxisRange::valueAt(double share) const {
    share = reversed ? 1 - share : share;
    return logarithmic ? minimum * std::pow(maximum / minimum, share) : minimum + share * (maximum - minimum);
}

ChartLayout::ChartLayout(const ChartSpec& spec) : sideways(spec.sideways) {
    std::vector<double> xs, ys;
    double xPadding = 0;
    for (int index = 0; index < std::ssize(spec.series); ++index) {
        const ChartSeries& series = spec.series[index];
        const auto [shift, width] = slotOf(spec, index);
        for (int point = 0; point < pointCount(series); ++point) {
            const QPointF place = pointOf(series, point);
            xs.insert(xs.end(), {place.x() + shift - width / 2, place.x() + shift + width / 2});
        }
        for (const auto* values : {&series.y, &series.low, &series.high})
            ys.insert(ys.end(), values->begin(), values->end());
        for (const auto& values : series.samples)
            ys.insert(ys.end(), values.begin(), values.end());
        if (series.kind == SeriesKind::Bars || series.kind == SeriesKind::Area)
            ys.push_back(0);
        if (series.kind == SeriesKind::Points || series.kind == SeriesKind::LineWithPoints || width > 0)
            xPadding = 0.04;
    }
    if (spec.heatMap) {
        xs = {-0.5, spec.heatMap->columns - 0.5};
        ys = {-0.5, spec.heatMap->rows - 0.5};
        std::vector<double> values = spec.heatMap->values;
        if (spec.heatMap->scale == ColourScale::Diverging)
            std::ranges::transform(spec.heatMap->values, std::back_inserter(values), std::negate());
        colour = rangeOver({.minimum = spec.heatMap->minimum, .maximum = spec.heatMap->maximum}, values, 0);
    }
    x = rangeOver(spec.x, xs, xPadding);
    y = rangeOver(spec.y, ys, spec.heatMap ? 0 : 0.06);
    x.reversed = spec.x.reversed || (sideways && !spec.x.categories.isEmpty());
    y.reversed = spec.y.reversed || (!sideways && !spec.y.categories.isEmpty());
}

QPointF ChartLayout::pixelOf(double xValue, double yValue) const {
    const double across = sideways ? y.shareOf(yValue) : x.shareOf(xValue);
    const double up = sideways ? x.shareOf(xValue) : y.shareOf(yValue);
    return {area.left() + across * area.width(), area.bottom() - up * area.height()};
}

QPointF ChartLayout::valuesAt(const QPointF& pixel) const {
    const double across = (pixel.x() - area.left()) / area.width();
    const double up = (area.bottom() - pixel.y()) / area.height();
    return {x.valueAt(sideways ? up : across), y.valueAt(sideways ? across : up)};
}

BoxSummary summariseBox(std::vector<double> values) {
    std::erase_if(values, [](double value) { return !std::isfinite(value); });
    if (values.empty())
        return {};
    std::ranges::sort(values);
    const auto quantile = [&](double share) {
        const double place = share * double(values.size() - 1);
        return std::lerp(values[std::size_t(place)], values[std::size_t(std::ceil(place))],
                         place - std::floor(place));
    };
    BoxSummary box{quantile(0.25), quantile(0.25), quantile(0.5), quantile(0.75), quantile(0.75)};
    const double reach = 1.5 * (box.highQuartile - box.lowQuartile);
    for (const double value : values) {
        if (value < box.lowQuartile - reach || value > box.highQuartile + reach) {
            box.outliers.push_back(value);
        } else {
            box.lowWhisker = std::min(box.lowWhisker, value);
            box.highWhisker = std::max(box.highWhisker, value);
        }
    }
    return box;
}

int pointCount(const ChartSeries& series) {
    const std::size_t count = series.kind == SeriesKind::Boxes ? series.samples.size() : series.y.size();
    return int(series.x.empty() ? count : std::min(count, series.x.size()));
}

QPointF pointOf(const ChartSeries& series, int point) {
    return {series.x.empty() ? point : series.x[point],
            series.kind == SeriesKind::Boxes ? summariseBox(series.samples[point]).median : series.y[point]};
}

std::pair<double, double> slotOf(const ChartSpec& spec, int series) {
    const ChartSeries& own = spec.series[series];
    if (!standsInSlot(own))
        return {0, 0};
    const auto count = double(std::ranges::count_if(spec.series, standsInSlot));
    const auto before =
        double(std::count_if(spec.series.begin(), spec.series.begin() + series, standsInSlot));
    const double step = own.x.size() > 1 && spec.x.categories.isEmpty() ? std::abs(own.x[1] - own.x[0]) : 1;
    const double width = 0.72 * step / count;
    return {(before - (count - 1) / 2) * width, width};
}

QPointF cellCentre(const ChartHeatMap& map, const ChartLayout& layout, int row, int column) {
    return {std::lerp(layout.x.minimum, layout.x.maximum, (column + 0.5) / map.columns),
            std::lerp(layout.y.minimum, layout.y.maximum, (row + 0.5) / map.rows)};
}

std::optional<ChartHit> hitInChart(const ChartSpec& spec, const ChartLayout& layout, const QPointF& pixel) {
    if (!layout.area.adjusted(-6, -6, 6, 6).contains(pixel))
        return std::nullopt;
    const QPointF values = layout.valuesAt(pixel);
    if (spec.heatMap && !spec.heatMap->values.empty()) {
        const auto cellOf = [](const AxisRange& range, double value, int count) {
            return std::clamp(int((value - range.minimum) / (range.maximum - range.minimum) * count), 0,
                              count - 1);
        };
        const int row = cellOf(layout.y, values.y(), spec.heatMap->rows);
        const int column = cellOf(layout.x, values.x(), spec.heatMap->columns);
        const QPointF centre = cellCentre(*spec.heatMap, layout, row, column);
        return ChartHit{row, column, centre.x(), centre.y()};
    }
    std::optional<ChartHit> hit;
    double least = std::numeric_limits<double>::infinity();
    for (int index = 0; index < std::ssize(spec.series); ++index) {
        const ChartSeries& series = spec.series[index];
        const double shift = slotOf(spec, index).first;
        const bool scattered = series.kind == SeriesKind::Points;
        for (int point = 0; point < pointCount(series); ++point) {
            const QPointF place = pointOf(series, point);
            const QPointF off = layout.pixelOf(place.x() + shift, place.y()) - pixel;
            // Along a line or a row of bars, the mouse means an x more than a y.
            const double weight = scattered ? 1 : standsInSlot(series) ? 0.001 : 0.1;
            const double distance = layout.sideways ? std::hypot(weight * off.x(), off.y())
                                                    : std::hypot(off.x(), weight * off.y());
            if (distance < least && (!scattered || distance < 12)) {
                least = distance;
                hit = {index, point, place.x(), place.y()};
            }
        }
    }
    return hit;
}

QString describeHit(const ChartSpec& spec, const ChartHit& hit) {
    QStringList lines{describeOnAxis(spec.x, hit.x), describeOnAxis(spec.y, hit.y)};
    if (spec.heatMap) {
        lines << describeOnAxis({spec.heatMap->title},
                                spec.heatMap->values[hit.series * spec.heatMap->columns + hit.point]);
        return lines.join('\n');
    }
    const ChartSeries& series = spec.series[hit.series];
    lines.prepend(series.name);
    if (series.kind == SeriesKind::Boxes) {
        const BoxSummary box = summariseBox(series.samples[hit.point]);
        lines
            << Tr::tr("Quartiles: %1 to %2").arg(shortNumber(box.lowQuartile), shortNumber(box.highQuartile));
    } else if (hit.point < std::ssize(series.low) && hit.point < std::ssize(series.high)) {
        lines.back() +=
            " " +
            Tr::tr("(%1 to %2)").arg(shortNumber(series.low[hit.point]), shortNumber(series.high[hit.point]));
    }
    lines << series.notes.value(hit.point);
    lines.removeAll(QString());
    return lines.join('\n');
}

} // namespace nasion
