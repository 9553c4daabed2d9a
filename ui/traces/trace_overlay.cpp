#include "ui/traces/trace_overlay.h"

#include "ui/traces/page_painter.h"

#include <QPainter>

namespace nasion {

void OverlayCanvas::drawCaption(double x, const QString& text, const QColor& colour, bool emphasised) {
    constexpr double widestCaption = 260;
    constexpr double furthestShift = 320;
    const QFont font = labelFont(10, QFont::DemiBold);
    const QFontMetricsF metrics(font);
    const QString shown = metrics.elidedText(text.simplified(), Qt::ElideRight, widestCaption);
    const QRectF& strip = geometry.captions;
    QRectF box(0, strip.top() + 3, metrics.horizontalAdvance(shown) + 12, strip.height() - 4);
    const double wantedX = std::max(strip.left(), std::min(x, strip.right() - box.width()));
    box.moveLeft(wantedX);
    for (const QRectF& taken : takenCaptions) {
        if (taken.intersects(box))
            box.moveLeft(taken.right() + 3);
    }
    if (box.right() > strip.right() + 1 || box.left() > wantedX + furthestShift)
        return;
    takenCaptions.insert(std::ranges::upper_bound(takenCaptions, box.left(), {}, &QRectF::left), box);

    painter.save();
    painter.setClipping(false);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(emphasised ? colours.ink(colour) : withAlpha(colour, 0.16));
    painter.drawRoundedRect(box, 3, 3);
    painter.setFont(font);
    painter.setPen(emphasised ? colours.paper : colours.ink(colour));
    painter.drawText(box, Qt::AlignCenter, shown);
    painter.restore();
}

void paintPage(OverlayCanvas canvas, const Recording& recording, const TraceSettings& settings,
               std::span<TraceOverlay* const> overlays) {
    QPainter& painter = canvas.painter;
    const PageGeometry& geometry = canvas.geometry;
    const auto paintLayer = [&](void (TraceOverlay::*layer)(OverlayCanvas&) const) {
        for (const TraceOverlay* overlay : overlays) {
            painter.save();
            painter.setClipRect(geometry.area.toAlignedRect(), Qt::IntersectClip);
            (overlay->*layer)(canvas);
            painter.restore();
        }
    };
    const PagePainter paper{canvas.page,    geometry,        settings,
                            canvas.colours, recording.start, recording.durationSeconds()};
    paper.paintPaper(painter);
    paintLayer(&TraceOverlay::paintBelow);
    paper.paintTraces(painter);
    paintLayer(&TraceOverlay::paintAbove);

    double laneTop = geometry.axis.bottom();
    for (const TraceOverlay* overlay : overlays) {
        const QRectF lane(geometry.area.left(), laneTop, geometry.area.width(), overlay->laneHeight());
        if (lane.isEmpty())
            continue;
        painter.save();
        overlay->paintLane(canvas, lane);
        painter.restore();
        laneTop = lane.bottom();
    }
}

} // namespace nasion
