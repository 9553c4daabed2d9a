#include "ui/common/figures/chart.h"

#include "ui/common/figures/chart_painter.h"

#include <QMouseEvent>
#include <QPainter>

namespace nasion {

void Chart::setChart(ChartSpec spec) {
    setCharts({std::move(spec)}, 1);
}

void Chart::setCharts(std::vector<ChartSpec> specs, int columns) {
    m_specs = std::move(specs);
    m_columns = columns;
    m_message.clear();
    m_layouts.clear();
    m_hovered.reset();
    redraw();
}

void Chart::setMessage(const QString& message) {
    setCharts({}, 1);
    m_message = message;
}

void Chart::setCursorAt(std::optional<double> x) {
    m_cursorX = x;
    update();
}

std::optional<ChartHit> Chart::hitAt(const QPointF& position) const {
    for (int chart = 0; chart < std::ssize(m_layouts); ++chart) {
        if (auto hit = hitInChart(m_specs[chart], m_layouts[chart], position)) {
            hit->chart = chart;
            return hit;
        }
    }
    return std::nullopt;
}

QPointF Chart::pixelOf(double x, double y, int chart) const {
    return chart < std::ssize(m_layouts) ? m_layouts[chart].pixelOf(x, y) : QPointF();
}

QString Chart::textAt(const QPointF& position) const {
    const auto hit = hitAt(position);
    return hit ? describeHit(m_specs[hit->chart], *hit) : QString();
}

void Chart::paintFigure(QPainter& painter, const QRectF& frame, const Theme& colours) const {
    paintCharts(painter, frame, m_specs, m_columns, colours);
}

void Chart::paintOnScreen(QPainter& painter) {
    m_layouts = paintCharts(painter, rect(), m_specs, m_columns, theme());
    painter.setFont(labelFont(12));
    painter.setPen(theme().mutedText);
    painter.drawText(rect().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap, m_message);
}

void Chart::paintOverlay(QPainter& painter) const {
    painter.setPen(QPen(theme().text, 1.2));
    for (const ChartLayout& layout : m_layouts) {
        if (m_cursorX && *m_cursorX >= layout.x.minimum && *m_cursorX <= layout.x.maximum)
            painter.drawLine(layout.pixelOf(*m_cursorX, layout.y.minimum),
                             layout.pixelOf(*m_cursorX, layout.y.maximum));
    }
    if (m_hovered && !m_specs[m_hovered->chart].heatMap) {
        const double shift = slotOf(m_specs[m_hovered->chart], m_hovered->series).first;
        painter.drawEllipse(pixelOf(m_hovered->x + shift, m_hovered->y, m_hovered->chart), 4.5, 4.5);
    }
}

void Chart::mouseMoveEvent(QMouseEvent* event) {
    m_hovered = hitAt(event->position());
    setCursor(m_hovered && onClick ? Qt::PointingHandCursor : Qt::ArrowCursor);
    update();
    FigureWidget::mouseMoveEvent(event);
}

void Chart::mousePressEvent(QMouseEvent* event) {
    if (const auto hit = hitAt(event->position()); hit && onClick && event->button() == Qt::LeftButton)
        onClick(*hit);
}

void Chart::leaveEvent(QEvent* /*event*/) {
    m_hovered.reset();
    update();
}

} // namespace nasion
