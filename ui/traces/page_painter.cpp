#include "ui/traces/page_painter.h"

#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "ui/common/preferences.h"
#include "ui/traces/hairline.h"
#include "ui/traces/paper_image.h"

#include <QPaintEngine>
#include <QPainter>

namespace nasion {
namespace {

void drawVerticalRule(QPainter& painter, double x, const QRectF& area, const QColor& colour) {
    painter.fillRect(QRectF(std::round(x), area.top(), 1, area.height()), colour);
}

/// Pixels get a hairline for each of the device's pixels of width, and paper a true pen.
void drawTraceLine(QPainter& painter, QPolygonF& points, const QColor& colour) {
    QImage* image = paperImageOf(painter);
    if (!image) {
        painter.setPen(QPen(colour, 0.65, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(points);
        return;
    }
    const QTransform& toPixels = painter.deviceTransform();
    if (!toPixels.isIdentity())
        points = toPixels.map(points);
    for (int pass = 0; pass < std::max(1L, std::lround(toPixels.m11())); ++pass) {
        if (pass > 0)
            points.translate(0.6, 0.6);
        drawHairline(*image, toPixels.mapRect(painter.clipBoundingRect()).toRect(), points, colour);
    }
}

} // namespace

QColor PagePainter::colourOf(const Derivation& derivation) const {
    if (derivation.missing() || derivation.bad)
        return withAlpha(colours.mutedText, 0.8);
    return derivation.type == ChannelType::Eeg ? colours.ofSide(derivation.side) : colours.otherTrace;
}

void PagePainter::paintPaper(QPainter& painter) const {
    painter.save();
    paintGrid(painter);
    paintGaps(painter);
    paintRowNames(painter);
    painter.restore();
}

void PagePainter::paintGrid(QPainter& painter) const {
    // On the clock, lines stand at the clock's whole seconds.
    const double shift =
        settings.clockTime && start.isValid() ? start.time().msecsSinceStartOfDay() / 1000.0 : 0;
    const auto forEachTick = [&](double step, const auto& visit) {
        for (auto tick = qint64(std::ceil((page.span.onsetSeconds + shift) / step - 1e-9));; ++tick) {
            const double seconds = double(tick) * step - shift;
            if (seconds >= page.span.endSeconds())
                return;
            visit(seconds, geometry.xOf(seconds));
        }
    };
    if (geometry.pixelsPerSecond() >= 90)
        forEachTick(
            0.2, [&](double, double x) { drawVerticalRule(painter, x, geometry.area, colours.faintGrid); });
    forEachTick(geometry.tickSeconds(14),
                [&](double, double x) { drawVerticalRule(painter, x, geometry.area, colours.grid); });

    painter.fillRect(QRectF(geometry.axis.topLeft(), QSizeF(geometry.axis.width(), 1)), colours.grid);
    painter.setFont(labelFont(10));
    painter.setPen(colours.mutedText);
    forEachTick(geometry.tickSeconds(75), [&](double seconds, double x) {
        if (x + 24 < geometry.axis.right())
            painter.drawText(QRectF(x - 40, geometry.axis.top(), 80, geometry.axis.height()), Qt::AlignCenter,
                             formatMoment(seconds + 1e-4, start, settings.clockTime));
    });
}

void PagePainter::paintGaps(QPainter& painter) const {
    painter.setFont(labelFont(11));
    painter.setPen(colours.mutedText);
    const auto paintGap = [&](const TimeSpan& gap) {
        const QRectF band = geometry.bandOf(gap, 2);
        painter.fillRect(band, colours.panel);
        painter.fillRect(band, QBrush(colours.border, Qt::BDiagPattern));
        if (band.width() > 30)
            painter.drawText(band, Qt::AlignCenter, Tr::tr("gap"));
    };
    double fromSeconds = page.span.onsetSeconds;
    for (const TimeSpan& recorded : page.recorded) {
        if (recorded.onsetSeconds > fromSeconds + 1e-9)
            paintGap(TimeSpan::between(fromSeconds, recorded.onsetSeconds));
        fromSeconds = recorded.endSeconds();
    }
    if (const double end = std::min(recordingSeconds, page.span.endSeconds()); end > fromSeconds + 1e-9)
        paintGap(TimeSpan::between(fromSeconds, end));
    if (recordingSeconds < page.span.endSeconds())
        painter.fillRect(geometry.bandOf(TimeSpan::between(recordingSeconds, page.span.endSeconds())),
                         colours.panel);
}

void PagePainter::paintRowNames(QPainter& painter) const {
    constexpr double width = PageGeometry::labelWidth - 10;
    painter.setClipRect(geometry.area.adjusted(-PageGeometry::labelWidth, 0, 0, 0), Qt::IntersectClip);
    const auto drawFitted = [&](const QString& text, double centreY, int pixelSize, QFont::Weight weight) {
        QFont font = labelFont(pixelSize, weight);
        if (QFontMetricsF(font).horizontalAdvance(text) > width)
            font = labelFont(9);
        painter.setFont(font);
        painter.drawText(QRectF(geometry.area.left() - width - 7, centreY - 10, width, 20),
                         Qt::AlignRight | Qt::AlignVCenter,
                         QFontMetricsF(font).elidedText(text, Qt::ElideMiddle, width + 1));
    };
    for (std::size_t index = 0; index < geometry.rows.size(); ++index) {
        const PageGeometry::Row& row = geometry.rows[index];
        const Derivation& derivation = page.rows[index].derivation;
        if (!geometry.rowBand(int(index)).intersects(geometry.area))
            continue;
        const QString note = derivation.bad ? Tr::tr("marked bad") : row.scaleNote;
        const bool twoLines = !note.isEmpty() && geometry.rowHeight >= 19;
        painter.setPen(colourOf(derivation));
        drawFitted(withPreferredNames(row.name), row.baselineY - (twoLines ? 4 : 0), 11, QFont::Medium);
        painter.setPen(colours.mutedText);
        if (twoLines)
            drawFitted(note, row.baselineY + 7, 9, QFont::Normal);
    }
}

void PagePainter::paintTraces(QPainter& painter) const {
    painter.save();
    painter.setClipRect(geometry.area.toAlignedRect(), Qt::IntersectClip);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF withinReach = geometry.area.adjusted(0, -2 * geometry.rowHeight, 0, 2 * geometry.rowHeight);
    for (int row = 0; row < std::ssize(page.rows); ++row) {
        if (geometry.rowBand(row).intersects(withinReach))
            paintRow(painter, row);
    }
    paintScaleBar(painter);
    painter.restore();
}

void PagePainter::paintRow(QPainter& painter, int row) const {
    const PageRow& trace = page.rows[row];
    if (trace.derivation.missing()) {
        painter.setFont(labelFont(10));
        painter.setPen(colours.mutedText);
        painter.drawText(geometry.rowBand(row).adjusted(8, -5, 0, 5), Qt::AlignVCenter,
                         Tr::tr("missing: %1").arg(withPreferredNames(trace.derivation.whyMissing)));
        return;
    }
    const PageGeometry::Row& place = geometry.rows[row];
    const double lowestY = geometry.area.top() - 1e4;
    const double highestY = geometry.area.bottom() + 1e4;
    QPolygonF points;
    for (const TracePiece& piece : trace.pieces) {
        const double firstX = geometry.xOf(piece.onsetSeconds);
        const double stepX = piece.stepSeconds * geometry.pixelsPerSecond();
        points.resize(std::ssize(piece.values));
        QPointF* point = points.data();
        for (std::size_t index = 0; index < piece.values.size(); ++index)
            point[index] = {firstX + double(index) * stepX,
                            std::clamp(place.yOf(piece.values[index]), lowestY, highestY)};
        drawTraceLine(painter, points, colourOf(trace.derivation));
    }
}

void PagePainter::paintScaleBar(QPainter& painter) const {
    const double height = 10 * geometry.pixelsPerMillimetre;
    const double seconds = geometry.pixelsPerSecond() > 260 ? 0.2 : geometry.tickSeconds(40);
    const double width = seconds * geometry.pixelsPerSecond();
    const QPointF corner(std::round(geometry.area.right() - 14) + 0.5,
                         std::round(geometry.area.bottom() - 6) + 0.5);
    painter.setPen(QPen(colours.text, 1));
    painter.drawPolyline(QPolygonF({corner - QPointF(0, height), corner, corner - QPointF(width, 0)}));

    painter.setFont(labelFont(10));
    const auto drawLabel = [&](const QString& text, const QPointF& bottomRight) {
        QRectF box(0, 0, painter.fontMetrics().horizontalAdvance(text) + 6, 13);
        box.moveBottomRight(bottomRight);
        painter.fillRect(box, withAlpha(colours.paper, 0.85));
        painter.drawText(box, Qt::AlignCenter, text);
    };
    drawLabel(Tr::tr("%1 µV").arg(10 * settings.microvoltsPerMillimetre), corner - QPointF(2, height - 13));
    drawLabel(formatDuration(seconds), corner - QPointF(width + 1, -5));
}

} // namespace nasion
