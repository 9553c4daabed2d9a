#pragma once

#include "ui/common/figures/colours.h"
#include "ui/common/figures/data_table.h"

namespace nasion {

/// A widget that can draw itself on any device, and so be exported. Call redraw() when its content changes.
class FigureWidget : public QWidget {
public:
    explicit FigureWidget(QWidget* parent = nullptr);

    /// The paper is already filled. SVG files ignore clipping, so do not rely on it.
    virtual void paintFigure(QPainter& painter, const QRectF& frame, const Theme& colours) const = 0;
    /// Its numbers, for CSV; without headings when it has none.
    virtual DataTable table() const { return {}; }
    /// Plain text, shown at once under the mouse.
    virtual QString textAt(const QPointF& /*position*/) const { return {}; }

    void redraw();

protected:
    /// What is kept in a picture until the next redraw(); by default paintFigure.
    virtual void paintOnScreen(QPainter& painter);
    /// What changes often, such as a cursor; update() is enough for it.
    virtual void paintOverlay(QPainter& /*painter*/) const {}

    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    QPixmap m_picture;
    bool m_pictureIsDark = false;
};

/// The cells of a grid with `columns` columns, row after row.
std::vector<QRectF> gridCells(const QRectF& frame, int count, int columns, double gap = 0);

/// Saves as PNG (300 dpi), SVG or PDF, as the suffix says: on white, whatever the theme, and at the figure's
/// own size unless one is given. Throws an Error that names the file.
void saveFigure(const QString& path, const FigureWidget& figure, QSize size = {});
QImage figureImage(const FigureWidget& figure, QSize size = {});

} // namespace nasion
