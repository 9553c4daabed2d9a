#pragma once

#include "ui/common/figures/figure.h"
#include "ui/common/figures/scalp_painter.h"

namespace nasion {

/// Shows one scalp map or a grid of them, with the value of the electrode under the mouse.
class ScalpMaps : public FigureWidget {
public:
    using FigureWidget::FigureWidget;

    /// With no `columns`, the grid that makes them largest.
    void setMaps(std::vector<ScalpMap> maps, int columns = 0);
    /// Shows a muted line of text instead.
    void setMessage(const QString& message);
    const std::vector<ScalpMap>& maps() const { return m_maps; }
    const QString& message() const { return m_message; }

    void paintFigure(QPainter& painter, const QRectF& frame, const Theme& colours) const override;
    DataTable table() const override;
    QString textAt(const QPointF& position) const override;

protected:
    void paintOnScreen(QPainter& painter) override;

private:
    std::vector<ScalpMap> m_maps;
    int m_columns = 0;
    QString m_message;
    std::vector<QRectF> m_heads;
};

} // namespace nasion
