#include "ui/common/figures/chart_painter.h"

#include "ui/common/figures/chart_plot.h"
#include "ui/common/figures/figure.h"

#include <QPainter>

namespace nasion {
namespace {

/// Returns the height that it took.
double paintLegend(QPainter& painter, const QRectF& frame, const ChartSpec& spec, const Theme& colours) {
    const auto listed = [](const ChartSeries& series) { return series.inLegend && !series.name.isEmpty(); };
    if (!spec.legend || std::ranges::count_if(spec.series, listed) < 2)
        return 0;
    constexpr double lineHeight = 16;
    painter.setFont(labelFont(11));
    painter.setPen(colours.text);
    QPointF at = frame.topLeft();
    for (int index = 0; index < std::ssize(spec.series); ++index) {
        if (!listed(spec.series[index]))
            continue;
        const QString name = painter.fontMetrics().elidedText(spec.series[index].name, Qt::ElideMiddle,
                                                              int(frame.width()) - 24);
        const double width = 21 + painter.fontMetrics().horizontalAdvance(name);
        if (at.x() + width > frame.right())
            at = {frame.left(), at.y() + lineHeight};
        paintSeriesKey(painter, at + QPointF(9, lineHeight / 2), spec, index, colours);
        painter.drawText(at + QPointF(21, 12), name);
        at.rx() += width + 10;
    }
    return at.y() + lineHeight - frame.top();
}

/// Returns whether every cell has room for its label.
bool labelsFit(const QPainter& painter, const QRectF& frame, const ChartHeatMap& map) {
    return !map.labels.isEmpty() && (frame.height() - 40) / map.rows > 11 &&
           std::ranges::all_of(map.labels, [&](const QString& label) {
               return QFontMetrics(labelFont(10), painter.device()).horizontalAdvance(label) <
                      (frame.width() - 45) / map.columns;
           });
}

void paintHeatMap(QPainter& painter, const ChartHeatMap& map, const ChartLayout& layout, bool labelled,
                  const Theme& colours) {
    if (map.values.empty() || std::ssize(map.values) != map.rows * map.columns)
        return;
    const QRectF area = layout.area.adjusted(1, 0, 0, 0);
    const auto cells = gridCells(area, map.rows * map.columns, map.columns);
    QImage image(map.columns, map.rows, QImage::Format_RGB32);
    painter.setFont(labelFont(10));
    for (int cell = 0; cell < std::ssize(map.values); ++cell) {
        const int row = layout.y.reversed ? cell / map.columns : map.rows - 1 - cell / map.columns;
        const QRgb colour = scaleColour(map.scale, layout.colour.shareOf(map.values[cell]), colours);
        image.setPixel(cell % map.columns, row, colour);
        // Few cells are drawn as shapes, since viewers of PDF and SVG blur a small image.
        if (cells.size() <= 900) {
            const QRectF& place = cells[row * map.columns + cell % map.columns];
            painter.fillRect(place.adjusted(0.5, 0.5, -0.5, -0.5), QColor(colour));
            painter.setPen(textColourOn(colour));
            painter.drawText(place, Qt::AlignCenter, labelled ? map.labels.value(cell) : QString());
        }
    }
    if (cells.size() > 900) {
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(area, image.scaled(std::max(map.columns, int(2 * area.width())),
                                             std::max(map.rows, int(2 * area.height()))));
    }
}

void paintGuide(QPainter& painter, const ChartGuide& guide, bool shaded, const ChartLayout& layout,
                const Theme& colours) {
    const auto corner = [&](double value, bool far) {
        const AxisRange& along = guide.level ? layout.y : layout.x;
        const AxisRange& across = guide.level ? layout.x : layout.y;
        value = std::clamp(value, along.minimum, along.maximum);
        const double edge = far ? across.maximum : across.minimum;
        return guide.level ? layout.pixelOf(edge, value) : layout.pixelOf(value, edge);
    };
    const QRectF place =
        QRectF(corner(guide.from, false), corner(guide.to.value_or(guide.from), true)).normalized();
    painter.setFont(labelFont(10));
    painter.setPen(QPen(colours.mutedText, 1, Qt::DashLine));
    const double width = painter.fontMetrics().horizontalAdvance(guide.label);
    if (guide.to) {
        painter.fillRect(place, withAlpha(colours.mutedText, shaded ? 0.07 : 0));
        if (width < place.width())
            painter.drawText(place, Qt::AlignHCenter | Qt::AlignTop, guide.label);
        return;
    }
    painter.drawLine(place.topLeft(), place.bottomRight());
    const double x =
        place.right() + width + 4 < layout.area.right() ? place.right() + 4 : place.right() - width - 4;
    painter.drawText(QPointF(x, place.top() + (place.top() - layout.area.top() < 12 ? 10 : -3)), guide.label);
}

} // namespace

ChartLayout paintChart(QPainter& painter, const QRectF& frame, const ChartSpec& spec, const Theme& colours) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    QRectF rest = frame;
    if (!spec.title.isEmpty()) {
        painter.setFont(labelFont(11, QFont::DemiBold));
        painter.setPen(colours.text);
        painter.drawText(QRectF(rest.topLeft(), QSizeF(rest.width(), 15)), Qt::AlignCenter,
                         painter.fontMetrics().elidedText(spec.title, Qt::ElideMiddle, int(rest.width())));
        rest.setTop(rest.top() + 14);
    }
    rest.setTop(rest.top() + paintLegend(painter, rest, spec, colours));
    const bool labelled = spec.heatMap && labelsFit(painter, rest, *spec.heatMap);
    if (spec.heatMap && !labelled)
        rest.setRight(rest.right() - colourBarWidth + 6);

    ChartLayout layout(spec);
    paintPlot(painter, rest, spec, layout, colours);
    if (spec.heatMap) {
        paintHeatMap(painter, *spec.heatMap, layout, labelled, colours);
        if (!labelled)
            paintColourBar(painter,
                           {layout.area.right(), layout.area.top(), colourBarWidth, layout.area.height()},
                           spec.heatMap->scale, layout.colour.minimum, layout.colour.maximum,
                           spec.heatMap->title, colours);
    }
    // Of bands that touch, every other one is shaded.
    double shadedUpTo = NAN;
    for (const ChartGuide& guide : spec.guides) {
        const bool shaded = guide.from != shadedUpTo;
        paintGuide(painter, guide, shaded, layout, colours);
        shadedUpTo = shaded ? guide.to.value_or(NAN) : NAN;
    }
    painter.restore();
    return layout;
}

std::vector<ChartLayout> paintCharts(QPainter& painter, const QRectF& frame, std::span<const ChartSpec> specs,
                                     int columns, const Theme& colours) {
    if (specs.size() < 2)
        return specs.empty() ? std::vector<ChartLayout>()
                             : std::vector{paintChart(painter, frame, specs[0], colours)};
    painter.save();
    const double legendHeight = paintLegend(painter, frame, specs[0], colours);
    painter.restore();
    std::vector<ChartLayout> layouts;
    for (const QRectF& cell :
         gridCells(frame.adjusted(0, legendHeight, 0, 0), int(specs.size()), columns, 4)) {
        ChartSpec spec = specs[layouts.size()];
        spec.legend = spec.legend && legendHeight == 0;
        layouts.push_back(paintChart(painter, cell, spec, colours));
    }
    return layouts;
}

} // namespace nasion
