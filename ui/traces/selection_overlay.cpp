#include "ui/traces/selection_overlay.h"

#include "core/base/time_text.h"

#include <QMouseEvent>
#include <QPainter>

namespace nasion {

void SelectionOverlay::paintBelow(OverlayCanvas& canvas) const {
    const auto& selection = m_viewport.selection();
    if (!selection || !selection->span.touches(canvas.geometry.span))
        return;
    canvas.painter.setPen(withAlpha(canvas.colours.accent, 0.6));
    canvas.painter.setBrush(withAlpha(canvas.colours.accent, 0.1));
    for (const QRectF& band : canvas.geometry.bandsOf(selection->span, selection->channels, 6))
        canvas.painter.drawRect(band.toRect());
    if (!selection->span.empty())
        canvas.drawCaption(canvas.geometry.xOf(selection->span.onsetSeconds),
                           formatDuration(selection->span.durationSeconds), canvas.colours.accent);
}

void SelectionOverlay::paintAbove(OverlayCanvas& canvas) const {
    const QRectF& area = canvas.geometry.area;
    if (const auto seconds = m_viewport.cursorSeconds(); seconds && canvas.geometry.span.contains(*seconds))
        canvas.painter.fillRect(
            QRectF(std::round(canvas.geometry.xOf(*seconds)), area.top(), 1, area.height()),
            withAlpha(canvas.colours.accent, 0.6));
}

Selection SelectionOverlay::selectionTo(const QMouseEvent& event, const PageGeometry& geometry) const {
    const double x = std::clamp(event.position().x(), geometry.area.left(), geometry.area.right());
    const double seconds = m_dragged ? geometry.secondsAt(x) : m_pressSeconds;
    Selection selection{
        TimeSpan::between(std::min(seconds, m_pressSeconds), std::max(seconds, m_pressSeconds))};
    if (event.modifiers().testFlag(Qt::ShiftModifier) && !geometry.rows.empty()) {
        const int pressed = geometry.rowAt(m_pressPosition.y());
        const int now = geometry.rowAt(event.position().y());
        for (int row = std::min(pressed, now); row <= std::max(pressed, now); ++row)
            selection.channels.append(geometry.rows[row].name);
    }
    return selection;
}

bool SelectionOverlay::handleMouse(const QMouseEvent& event, const Page&, const PageGeometry& geometry) {
    constexpr double dragPixels = 4;
    if (event.type() == QEvent::MouseButtonPress && event.button() == Qt::LeftButton) {
        m_pressed = event.position().x() >= geometry.area.left();
        m_dragged = false;
        m_pressPosition = event.position();
        m_pressSeconds = geometry.secondsAt(event.position().x());
        return m_pressed;
    }
    if (!m_pressed)
        return false;
    m_dragged = m_dragged || std::abs(event.position().x() - m_pressPosition.x()) > dragPixels;
    if (m_dragged)
        m_viewport.setSelection(selectionTo(event, geometry));
    if (event.type() != QEvent::MouseButtonRelease)
        return true;
    m_pressed = false;
    if (!m_dragged) {
        const Selection instant = selectionTo(event, geometry);
        m_viewport.setSelection(instant.channels.isEmpty() ? std::nullopt : std::optional(instant));
        if (onClick)
            onClick(event.position());
        m_viewport.setCursor(m_pressSeconds);
    }
    return true;
}

} // namespace nasion
