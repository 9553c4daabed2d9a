#include "ui/common/figures/chart_plot.h"

#include <QPicture>
#include <qcustomplot.h>

namespace nasion {
namespace {

void replayPicture(QPainter& painter, const QPointF& origin, const QPicture& picture) {
    painter.save();
    painter.translate(origin);
    // A picture is replayed at its size in inches, and ours are in the painter's own units.
    painter.scale(double(picture.logicalDpiX()) / painter.device()->logicalDpiX(),
                  double(picture.logicalDpiY()) / painter.device()->logicalDpiY());
    painter.drawPicture(0, 0, picture);
    painter.restore();
}

QColor seriesColour(const ChartSpec& spec, int series, const Theme& colours) {
    return colourOf(spec.series[series].tint.value_or(series), colours);
}

QPen seriesPen(const ChartSeries& series, const QColor& colour) {
    return {colour, series.width, series.kind == SeriesKind::DashedLine ? Qt::DashLine : Qt::SolidLine,
            Qt::FlatCap, Qt::RoundJoin};
}

/// Scattered series differ in shape as well as colour.
QCPScatterStyle seriesMarker(const ChartSpec& spec, int series, const QColor& colour) {
    constexpr std::array shapes{QCPScatterStyle::ssCircle, QCPScatterStyle::ssTriangle,
                                QCPScatterStyle::ssSquare, QCPScatterStyle::ssDiamond,
                                QCPScatterStyle::ssTriangleInverted};
    const ChartSeries& own = spec.series[series];
    const auto before = std::count_if(spec.series.begin(), spec.series.begin() + series,
                                      [&](const ChartSeries& other) { return other.kind == own.kind; });
    const bool scattered = own.kind == SeriesKind::Points;
    return {shapes[before % shapes.size()], QPen(colour, 0.8), withAlpha(colour, scattered ? 0.55 : 1),
            own.width * (scattered ? 4 : 3.4)};
}

QSharedPointer<QCPAxisTicker> tickerFor(const ChartAxis& spec, const AxisRange& range, double pixels,
                                        bool upright) {
    const int room = std::clamp(int(pixels / (upright                                ? 44
                                              : spec.scale == AxisScale::ElapsedTime ? 120
                                                                                     : 66)),
                                upright ? 3 : 2, 10);
    QSharedPointer<QCPAxisTicker> ticker(new QCPAxisTicker);
    if (!spec.categories.isEmpty()) {
        const auto text = QSharedPointer<QCPAxisTickerText>::create();
        const QFontMetrics metrics(labelFont(10));
        const int step = int(std::ceil(double(spec.categories.size()) * 9 / std::max(pixels, 1.0)));
        for (int place = 0; place < spec.categories.size(); place += step)
            text->addTick(place,
                          metrics.elidedText(spec.categories[place], Qt::ElideMiddle, upright ? 220 : 130));
        ticker = text;
    } else if (range.logarithmic && range.maximum > 12 * range.minimum) {
        ticker.reset(new QCPAxisTickerLog);
        ticker->setTickCount(room + 1);
        return ticker;
    } else if (spec.scale == AxisScale::ElapsedTime) {
        const auto time = QSharedPointer<QCPAxisTickerTime>::create();
        time->setTimeFormat(range.maximum - range.minimum < room ? "%h:%m:%s.%z" : "%h:%m:%s");
        ticker = time;
    } else if (spec.scale == AxisScale::Whole) {
        const auto whole = QSharedPointer<QCPAxisTickerFixed>::create();
        whole->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
        whole->setTickCount(2 * room);
        return whole;
    }
    ticker->setTickCount(room);
    return ticker;
}

void styleAxis(QCPAxis& axis, const ChartAxis& spec, const AxisRange& range, const QSizeF& size,
               const Theme& colours) {
    const bool upright = axis.orientation() == Qt::Vertical;
    const double pixels = upright ? size.height() - 35 : size.width() - 45;
    const bool named = !spec.categories.isEmpty();
    const bool hidden = spec.scale == AxisScale::Hidden;
    axis.setScaleType(range.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    axis.setRange(range.minimum, range.maximum);
    axis.setRangeReversed(range.reversed);
    axis.setTicker(tickerFor(spec, range, pixels, upright));
    axis.setNumberFormat("g");
    axis.setTicks(!hidden);
    axis.setSubTicks(false);
    axis.setTickLength(0, named ? 0 : 3);
    axis.setBasePen(hidden ? QPen(Qt::NoPen) : QPen(colours.mutedText, 0.8));
    axis.setTickPen(axis.basePen());
    axis.setTickLabelFont(labelFont(10));
    axis.setTickLabelColor(named ? colours.text : colours.mutedText);
    axis.setTickLabelPadding(3);
    axis.setLabel(spec.title);
    axis.setLabelFont(labelFont(11));
    axis.setLabelColor(colours.text);
    axis.setLabelPadding(upright ? 4 : 2);
    axis.setPadding(1);
    axis.grid()->setVisible(!named && !hidden);
    axis.grid()->setPen(QPen(withAlpha(colours.grid, 0.7), 0.8));
    axis.grid()->setZeroLinePen(QPen(colours.border, 1));

    const QFontMetrics metrics(axis.tickLabelFont());
    const double slot = pixels / double(std::max<qsizetype>(1, spec.categories.size()));
    if (!upright && std::ranges::any_of(spec.categories, [&](const QString& name) {
            return metrics.horizontalAdvance(name) + 3 > slot;
        }))
        axis.setTickLabelRotation(slot < 18 ? -90 : -40);
}

struct PlotBuilder {
    QCPAxis* keyAxis;
    QCPAxis* valueAxis;
    const ChartSpec& spec;
    const ChartLayout& layout;
    const Theme& colours;

    /// Kept inside the axes here, because an SVG file is not clipped.
    double bounded(double y) const {
        return std::isnan(y) ? y : std::clamp(y, layout.y.minimum, layout.y.maximum);
    }

    QCPGraph* addGraph(const ChartSeries& series, const std::vector<double>& values) const {
        QVector<double> keys, heights;
        for (int point = 0; point < std::min(pointCount(series), int(values.size())); ++point) {
            const double x = pointOf(series, point).x();
            if (x >= layout.x.minimum && x <= layout.x.maximum) {
                keys << x;
                heights << bounded(values[point]);
            }
        }
        auto* graph = new QCPGraph(keyAxis, valueAxis);
        graph->setData(keys, heights, std::ranges::is_sorted(keys));
        graph->setPen(Qt::NoPen);
        graph->setAdaptiveSampling(series.kind != SeriesKind::Points);
        return graph;
    }

    void addErrorBars(int index, const QColor& colour) const {
        const ChartSeries& series = spec.series[index];
        const int count = std::min({pointCount(series), int(series.low.size()), int(series.high.size())});
        auto* anchor = new QCPGraph(keyAxis, valueAxis);
        anchor->setLineStyle(QCPGraph::lsNone);
        std::map<double, std::pair<double, double>> ends;
        for (int point = 0; point < count; ++point) {
            if (std::isfinite(series.low[point] + series.high[point]))
                ends[pointOf(series, point).x() + slotOf(spec, index).first] = {bounded(series.low[point]),
                                                                                bounded(series.high[point])};
        }
        auto* bars = new QCPErrorBars(keyAxis, valueAxis);
        bars->setDataPlottable(anchor);
        for (const auto& [x, range] : ends) {
            anchor->addData(x, range.first);
            bars->addData(0, range.second - range.first);
        }
        bars->setPen(QPen(colour, 1));
        bars->setWhiskerWidth(5);
        bars->setSymbolGap(0);
    }

    void addCurve(int index) const {
        const ChartSeries& series = spec.series[index];
        const QColor colour = seriesColour(spec, index, colours);
        const bool marked = series.kind == SeriesKind::Points || series.kind == SeriesKind::LineWithPoints;
        if (!series.low.empty() && marked) {
            addErrorBars(index, colour);
        } else if (!series.low.empty()) {
            QCPGraph* band = addGraph(series, series.high);
            band->setBrush(withAlpha(colour, 0.16));
            band->setChannelFillGraph(addGraph(series, series.low));
        }
        QCPGraph* graph = addGraph(series, series.y);
        graph->setPen(seriesPen(series, colour));
        if (series.kind == SeriesKind::Area)
            graph->setBrush(withAlpha(colour, 0.8));
        if (series.kind == SeriesKind::Points)
            graph->setLineStyle(QCPGraph::lsNone);
        if (marked)
            graph->setScatterStyle(seriesMarker(spec, index, colour));
    }

    void addBarsOrBoxes(int index) const {
        const ChartSeries& series = spec.series[index];
        const auto [shift, width] = slotOf(spec, index);
        for (int point = 0; point < pointCount(series); ++point) {
            const QPointF place = pointOf(series, point);
            if (!std::isfinite(place.y()))
                continue;
            const QColor colour = point < std::ssize(series.tints) ? colourOf(series.tints[point], colours)
                                                                   : seriesColour(spec, index, colours);
            if (series.kind == SeriesKind::Bars) {
                auto* bar = new QCPBars(keyAxis, valueAxis);
                bar->setBaseValue(bounded(0));
                bar->addData(place.x() + shift, bounded(place.y()) - bounded(0));
                bar->setWidth(0.94 * width);
                bar->setPen(Qt::NoPen);
                bar->setBrush(colour);
                continue;
            }
            const BoxSummary summary = summariseBox(series.samples[point]);
            auto* box = new QCPStatisticalBox(keyAxis, valueAxis);
            box->addData(place.x() + shift, summary.lowWhisker, summary.lowQuartile, summary.median,
                         summary.highQuartile, summary.highWhisker,
                         {summary.outliers.begin(), summary.outliers.end()});
            box->setWidth(0.8 * width);
            box->setWhiskerWidth(0.3 * width);
            box->setPen(QPen(colour, 1));
            box->setBrush(withAlpha(colour, 0.22));
            box->setWhiskerPen(box->pen());
            box->setWhiskerBarPen(box->pen());
            // The box clips its own median, which a replayed picture then loses.
            box->setMedianPen(Qt::NoPen);
            auto* median = new QCPGraph(keyAxis, valueAxis);
            median->addData({place.x() + shift - 0.4 * width, place.x() + shift + 0.4 * width},
                            {place.y(), place.y()});
            median->setPen(QPen(colour, 2, Qt::SolidLine, Qt::FlatCap));
            box->setOutlierStyle({QCPScatterStyle::ssCircle, colour, 4});
        }
        if (!series.low.empty())
            addErrorBars(index, colours.text);
    }
};

} // namespace

void paintPlot(QPainter& painter, const QRectF& frame, const ChartSpec& spec, ChartLayout& layout,
               const Theme& colours) {
    QCustomPlot plot;
    plot.setBackground(Qt::NoBrush);
    plot.setAutoAddPlottableToLegend(false);
    plot.axisRect()->setMinimumMargins(
        {spec.y.scale == AxisScale::Hidden ? 2 : 26, 8, spec.x.scale == AxisScale::ElapsedTime ? 24 : 9, 2});
    const PlotBuilder builder{spec.sideways ? plot.yAxis : plot.xAxis,
                              spec.sideways ? plot.xAxis : plot.yAxis, spec, layout, colours};
    styleAxis(*builder.keyAxis, spec.x, layout.x, frame.size(), colours);
    styleAxis(*builder.valueAxis, spec.y, layout.y, frame.size(), colours);
    for (int index = 0; index < std::ssize(spec.series); ++index) {
        if (slotOf(spec, index).second > 0)
            builder.addBarsOrBoxes(index);
        else
            builder.addCurve(index);
    }

    // QCustomPlot needs a painter of its own class, so it draws a picture that any painter can replay.
    QPicture picture;
    QCPPainter recorder(&picture);
    recorder.setMode(QCPPainter::pmNonCosmetic);
    recorder.setMode(QCPPainter::pmVectorized);
    plot.toPainter(&recorder, std::max(1, int(frame.width())), std::max(1, int(frame.height())));
    recorder.end();
    const QPointF corner = frame.topLeft().toPoint();
    layout.area = QRectF(plot.axisRect()->rect()).translated(corner + QPointF(0, -1));
    replayPicture(painter, corner, picture);
}

void paintSeriesKey(QPainter& painter, const QPointF& centre, const ChartSpec& spec, int series,
                    const Theme& colours) {
    const QColor colour = seriesColour(spec, series, colours);
    const SeriesKind kind = spec.series[series].kind;
    if (kind == SeriesKind::Bars || kind == SeriesKind::Boxes || kind == SeriesKind::Area) {
        painter.fillRect(QRectF(centre - QPointF(3, 4.5), QSizeF(9, 9)), colour);
        return;
    }
    QPicture picture;
    QCPPainter recorder(&picture);
    recorder.setRenderHint(QPainter::Antialiasing);
    recorder.setPen(seriesPen(spec.series[series], colour));
    if (kind != SeriesKind::Points)
        recorder.drawLine(QLineF(-8, 0, 8, 0));
    if (kind == SeriesKind::Points || kind == SeriesKind::LineWithPoints) {
        const QCPScatterStyle marker = seriesMarker(spec, series, colour);
        marker.applyTo(&recorder, recorder.pen());
        marker.drawShape(&recorder, 0, 0);
    }
    recorder.end();
    replayPicture(painter, centre, picture);
}

} // namespace nasion
