#include "ui/traces/measure_overlay.h"

#include "core/base/tr.h"
#include "ui/common/preferences.h"

#include <QAction>
#include <QLocale>
#include <QMouseEvent>
#include <QPainter>

namespace nasion {
namespace {

/// The trace that passes nearest, which with large waves is not always the nearest baseline's.
int traceAt(const QPointF& position, const Page& page, const PageGeometry& geometry) {
    int nearest = -1;
    double leastDistance = INFINITY;
    for (int row = 0; row < std::ssize(page.rows); ++row) {
        const auto value = page.rows[row].valueAt(geometry.secondsAt(position.x()));
        const double distance = value ? std::abs(geometry.rows[row].yOf(*value) - position.y()) : INFINITY;
        if (distance < leastDistance) {
            leastDistance = distance;
            nearest = row;
        }
    }
    return nearest;
}

} // namespace

QString Measurement::text() const {
    const QString shownUnit = unit == microvoltUnit ? QString("µV") : unit;
    const QLocale locale;
    if (seconds <= 0)
        return locale.toString(change, 'f', 1) + " " + shownUnit;
    return Tr::tr("%1 ms  ·  %2 Hz  ·  Δ %3 %5  ·  peak to peak %4 %5")
        .arg(locale.toString(1000 * seconds, 'f', 0), locale.toString(1 / seconds, 'f', seconds > 1 ? 2 : 1),
             locale.toString(change, 'f', 1), locale.toString(peakToPeak, 'f', 1), shownUnit);
}

std::optional<Measurement> measureTrace(const PageRow& row, const TimeSpan& span) {
    const auto first = row.valueAt(span.onsetSeconds);
    const auto last = row.valueAt(span.endSeconds());
    if (!first || !last)
        return std::nullopt;
    float least = std::min(*first, *last);
    float greatest = std::max(*first, *last);
    for (const TracePiece& piece : row.pieces) {
        for (std::size_t index = 0; index < piece.values.size(); ++index) {
            if (span.contains(piece.onsetSeconds + double(index) * piece.stepSeconds)) {
                least = std::min(least, piece.values[index]);
                greatest = std::max(greatest, piece.values[index]);
            }
        }
    }
    // At a single point there is no change, so the value itself is given.
    return Measurement{span.durationSeconds, span.empty() ? *first : *last - *first, greatest - least,
                       row.derivation.unit};
}

std::optional<Measurement> MeasureOverlay::measurement(const Page& page) const {
    if (m_row < 0 || m_row >= std::ssize(page.rows) || page.rows[m_row].derivation.name != m_rowName)
        return std::nullopt;
    return measureTrace(page.rows[m_row], span());
}

void MeasureOverlay::paintAbove(OverlayCanvas& canvas) const {
    const auto measured = measurement(canvas.page);
    if (!measured)
        return;
    QPainter& painter = canvas.painter;
    const PageGeometry& geometry = canvas.geometry;
    const auto pointAt = [&](double seconds) {
        return QPointF(geometry.xOf(seconds),
                       geometry.rows[m_row].yOf(canvas.page.rows[m_row].valueAt(seconds).value_or(0)));
    };
    const QPointF from = pointAt(span().onsetSeconds);
    const QPointF to = pointAt(span().endSeconds());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(canvas.colours.accent, 1.5));
    painter.drawPolyline(QPolygonF({from, QPointF(to.x(), from.y()), to}));
    painter.setBrush(canvas.colours.paper);
    painter.drawEllipse(from, 3, 3);
    painter.drawEllipse(to, 3, 3);

    const QString text = withPreferredNames(m_rowName) + "   " + measured->text();
    painter.setFont(labelFont(11, QFont::Medium));
    QRectF box(0, 0, QFontMetricsF(painter.font()).horizontalAdvance(text) + 16, 22);
    const QRectF& area = geometry.area;
    box.moveLeft(std::max(area.left(), std::min(from.x(), area.right() - box.width() - 2)));
    const double above = std::min(from.y(), to.y()) - 44;
    box.moveTop(std::min(area.bottom() - 24,
                         above > area.top() ? above : std::max({area.top(), from.y(), to.y()}) + 20));
    painter.setPen(QPen(canvas.colours.accent, 1));
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(canvas.colours.text);
    painter.drawText(box, Qt::AlignCenter, text);
}

bool MeasureOverlay::handleMouse(const QMouseEvent& event, const Page& page, const PageGeometry& geometry) {
    const double seconds =
        geometry.secondsAt(std::clamp(event.position().x(), geometry.area.left(), geometry.area.right()));
    if (event.type() == QEvent::MouseButtonPress && event.button() == Qt::LeftButton) {
        const bool wanted = m_active.isChecked() || event.modifiers().testFlag(Qt::ControlModifier);
        m_row = wanted && geometry.area.contains(event.position()) ? traceAt(event.position(), page, geometry)
                                                                   : -1;
        m_dragging = m_row >= 0;
        m_rowName = m_dragging ? page.rows[m_row].derivation.name : QString();
        m_fromSeconds = seconds;
    }
    if (!m_dragging)
        return false;
    m_toSeconds = seconds;
    m_dragging = event.type() != QEvent::MouseButtonRelease;
    return true;
}

} // namespace nasion
