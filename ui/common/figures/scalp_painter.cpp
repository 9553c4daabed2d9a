#include "ui/common/figures/scalp_painter.h"

#include "ui/common/figures/figure.h"
#include "ui/common/figures/scalp_field.h"
#include "ui/common/preferences.h"

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>

namespace nasion {
namespace {

constexpr double mapTitleHeight = 19;
constexpr double mapCaptionHeight = 16;
constexpr double mapScaleHeight = 24;

double heightBeneathHead(const ScalpMap& map) {
    return (map.caption.isEmpty() ? 0 : mapCaptionHeight) + (map.showsScale ? mapScaleHeight : 0);
}

/// Leaves room for the nose, the ears and the texts.
double headRadius(const QSizeF& cell, const ScalpMap& map) {
    const double height = cell.height() - (map.title.isEmpty() ? 0 : mapTitleHeight) - heightBeneathHead(map);
    return std::max(4.0, std::min((cell.width() - 2) / 2.32, (height - 4) / 2.14));
}

/// Transparent outside the head, which spares the clipping that SVG files lack.
QImage fieldImage(const ScalpField& field, const ScalpMap& map, int size, const Theme& colours) {
    const auto [minimum, maximum] = rangeOf(map);
    std::array<QRgb, 256> palette{};
    for (int shade = 0; shade < 256; ++shade)
        palette[shade] = scaleColour(map.scale, shade / 255.0, colours) & RGB_MASK;
    QImage image(size, size, QImage::Format_ARGB32);
    for (int row = 0; row < size; ++row) {
        auto* pixels = reinterpret_cast<QRgb*>(image.scanLine(row));
        for (int column = 0; column < size; ++column) {
            const QPointF point((2.0 * column + 1) / size - 1, (2.0 * row + 1) / size - 1);
            const double cover =
                std::clamp((1 - QPointF::dotProduct(point, point)) * size / 4 + 0.5, 0.0, 1.0);
            const double share = std::clamp((field.valueAt(point) - minimum) / (maximum - minimum), 0.0, 1.0);
            pixels[column] = palette[qRound(share * 255)] | (QRgb(cover * 255) << 24);
        }
    }
    return image;
}

QPainterPath headOutline() {
    QPainterPath path;
    path.addEllipse(QPointF(), 1, 1);
    path.moveTo(-0.15, -0.989);
    path.quadTo(-0.06, -1.04, 0, -1.13);
    path.quadTo(0.06, -1.04, 0.15, -0.989);
    for (const double side : {-1, 1}) {
        path.moveTo(side * 0.99, -0.14);
        path.cubicTo(side * 1.09, -0.24, side * 1.11, 0, side * 1.075, 0.12);
        path.cubicTo(side * 1.06, 0.24, side * 1.0, 0.27, side * 0.978, 0.21);
    }
    return path;
}

void paintHead(QPainter& painter, const QRectF& head, const ScalpMap& map, const Theme& colours) {
    const ScalpField field(map.electrodes, map.values);
    const double radius = head.width() / 2;
    const QTransform toHead(radius, 0, 0, radius, head.center().x(), head.center().y());
    const QColor ink = field.empty() ? colours.mutedText : lightTheme().text;
    painter.setBrush(Qt::NoBrush);
    if (!field.empty()) {
        const bool raster = painter.paintEngine()->type() == QPaintEngine::Raster;
        const double pixels = raster ? painter.deviceTransform().mapRect(head).width() : 3 * head.width();
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(head, fieldImage(field, map, std::clamp(int(pixels), 32, 900), colours));
        const auto [minimum, maximum] = rangeOf(map);
        for (int step = 0; step <= 8; ++step) {
            const double level = minimum + (maximum - minimum) * step / 8;
            const bool negative = map.scale == ColourScale::Diverging && level < 0;
            painter.setPen(QPen(withAlpha(ink, level == 0 ? 0.6 : 0.4), radius < 50 ? 0.6 : 0.8,
                                negative ? Qt::DashLine : Qt::SolidLine));
            for (const QPolygonF& line : field.contours(level))
                painter.drawPolyline(toHead.map(line));
        }
    }
    painter.setPen(QPen(field.empty() ? colours.mutedText : colours.text, std::clamp(radius / 55, 1.0, 1.8),
                        Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPath(toHead.map(headOutline()));

    const auto [minimum, maximum] = rangeOf(map);
    const bool named = map.showsNames && radius > 14 * std::sqrt(field.sites().size());
    const double dot = std::clamp(radius / 48, 0.9, 2.0);
    painter.setFont(labelFont(9));
    for (const ScalpField::Site& site : field.sites()) {
        const QColor ground = scaleColour(map.scale, (site.value - minimum) / (maximum - minimum), colours);
        const QColor mark = map.scale == ColourScale::Diverging && !named ? ink : textColourOn(ground);
        const QPointF place = toHead.map(site.place);
        painter.setPen(Qt::NoPen);
        painter.setBrush(mark);
        painter.drawEllipse(place, dot, dot);
        painter.setPen(mark);
        if (named)
            painter.drawText(QRectF(place + QPointF(-20, site.place.y() > 0.1 ? -14 : 2), QSizeF(40, 11)),
                             Qt::AlignCenter, withPreferredNames(site.name));
    }
}

void paintMapScale(QPainter& painter, const QRectF& frame, const ScalpMap& map, const Theme& colours) {
    QLinearGradient gradient(frame.topLeft(), frame.topRight());
    for (int stop = 0; stop <= 8; ++stop)
        gradient.setColorAt(stop / 8.0, scaleColour(map.scale, stop / 8.0, colours));
    painter.fillRect(QRectF(frame.topLeft() + QPointF(0, 3), QSizeF(frame.width(), 6)), gradient);
    painter.setFont(labelFont(10));
    painter.setPen(colours.mutedText);
    const auto [minimum, maximum] = rangeOf(map);
    painter.drawText(frame, Qt::AlignLeft | Qt::AlignBottom, shortNumber(minimum));
    painter.drawText(frame, Qt::AlignHCenter | Qt::AlignBottom, map.unit);
    painter.drawText(frame, Qt::AlignRight | Qt::AlignBottom, shortNumber(maximum));
}

} // namespace

std::pair<double, double> rangeOf(const ScalpMap& map) {
    double least = std::numeric_limits<double>::infinity();
    double most = -least;
    for (const double value : map.values) {
        if (!std::isfinite(value))
            continue;
        least = std::min(least, map.scale == ColourScale::Diverging ? -std::abs(value) : value);
        most = std::max(most, map.scale == ColourScale::Diverging ? std::abs(value) : value);
    }
    least = map.minimum.value_or(std::isfinite(least) ? least : 0);
    most = map.maximum.value_or(most);
    return most > least ? std::pair(least, most) : std::pair(least - 1, least + 1);
}

QRectF paintScalpMap(QPainter& painter, const QRectF& frame, const ScalpMap& map, const Theme& colours) {
    const double radius = headRadius(frame.size(), map);
    const double above = (map.title.isEmpty() ? 0 : mapTitleHeight) + 0.14 * radius;
    const double top = frame.center().y() - (above + 2 * radius + heightBeneathHead(map)) / 2;
    const QRectF head(frame.center().x() - radius, top + above, 2 * radius, 2 * radius);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintHead(painter, head, map, colours);

    painter.setFont(labelFont(radius < 60 ? 11 : 13, QFont::DemiBold));
    const QString title =
        painter.fontMetrics().elidedText(map.title, Qt::ElideRight, int(frame.width()) - (map.tint ? 14 : 0));
    const QRectF titleBox(frame.left() + (map.tint ? 14 : 0), top, frame.width() - (map.tint ? 14 : 0),
                          mapTitleHeight);
    if (map.tint) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(colourOf(*map.tint, colours));
        painter.drawEllipse(titleBox.center() -
                                QPointF(painter.fontMetrics().horizontalAdvance(title) / 2.0 + 9, 0),
                            4.5, 4.5);
    }
    painter.setPen(colours.text);
    painter.drawText(titleBox, Qt::AlignCenter, title);

    const double scaleWidth = std::min(frame.width() - 8, std::clamp(1.7 * radius, 96.0, 150.0));
    if (map.showsScale)
        paintMapScale(painter,
                      {head.center().x() - scaleWidth / 2, head.bottom() + 2, scaleWidth, mapScaleHeight - 2},
                      map, colours);
    painter.setFont(labelFont(11));
    painter.setPen(colours.mutedText);
    painter.drawText(QRectF(frame.left(), head.bottom() + 2 + (map.showsScale ? mapScaleHeight : 0),
                            frame.width(), mapCaptionHeight),
                     Qt::AlignCenter,
                     painter.fontMetrics().elidedText(map.caption, Qt::ElideRight, int(frame.width())));
    painter.restore();
    return head;
}

std::vector<QRectF> paintScalpMaps(QPainter& painter, const QRectF& frame, std::span<const ScalpMap> maps,
                                   int columns, const Theme& colours) {
    const int count = int(maps.size());
    const auto radiusWith = [&](int across) {
        return headRadius(gridCells(frame, count, across)[0].size(), maps[0]);
    };
    if (columns == 0) {
        columns = count;
        for (int across = count - 1; across > 0; --across)
            columns = radiusWith(across) > radiusWith(columns) ? across : columns;
    }
    std::vector<QRectF> heads;
    for (const QRectF& cell : gridCells(frame, count, columns))
        heads.push_back(paintScalpMap(painter, cell, maps[heads.size()], colours));
    return heads;
}

} // namespace nasion
