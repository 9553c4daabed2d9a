#pragma once

#include "ui/common/figures/chart_layout.h"
#include "ui/common/figures/figure.h"

namespace nasion {

/// Shows one chart or a grid of them in the current theme, with the values under the mouse.
class Chart : public FigureWidget {
public:
    using FigureWidget::FigureWidget;

    void setChart(ChartSpec spec);
    /// They share the legend of the first.
    void setCharts(std::vector<ChartSpec> specs, int columns);
    /// Shows a muted line of text instead.
    void setMessage(const QString& message);
    const std::vector<ChartSpec>& charts() const { return m_specs; }

    /// An upright line at this x, on the screen only. Moving it is cheap.
    void setCursorAt(std::optional<double> x);

    /// Called for a click on a point, bar, box or cell, or near a line.
    std::function<void(const ChartHit&)> onClick;

    /// Both go by the last painting on the screen.
    std::optional<ChartHit> hitAt(const QPointF& position) const;
    QPointF pixelOf(double x, double y, int chart = 0) const;

    void paintFigure(QPainter& painter, const QRectF& frame, const Theme& colours) const override;
    DataTable table() const override { return tableOfCharts(m_specs); }
    QString textAt(const QPointF& position) const override;

protected:
    void paintOnScreen(QPainter& painter) override;
    void paintOverlay(QPainter& painter) const override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    std::vector<ChartSpec> m_specs;
    int m_columns = 1;
    QString m_message;
    std::vector<ChartLayout> m_layouts;
    std::optional<ChartHit> m_hovered;
    std::optional<double> m_cursorX;
};

} // namespace nasion
