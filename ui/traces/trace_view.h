#pragma once

#include "ui/traces/findings_overlay.h"
#include "ui/traces/page_loader.h"
#include "ui/traces/selection_overlay.h"

#include <QImage>
#include <QWidget>

class QScrollBar;

namespace nasion {

/// The page of traces, in true millimetres. Whatever else appears on it is a TraceOverlay.
class TraceView : public QWidget {
    Q_OBJECT

public:
    explicit TraceView(Document& document, QWidget* parent = nullptr);

    /// Not owned. Call update() when its drawing changes, and layOut() when its lane does.
    void addOverlay(TraceOverlay* overlay);
    /// All but the cursor and the selection: what a printed page shows too.
    std::vector<TraceOverlay*> printableOverlays() const;

    const Page& page() const { return m_loader.page(); }
    const PageGeometry& pageGeometry() const { return m_geometry; }
    bool upToDate() const { return m_loader.upToDate(); }

    void layOut();
    /// Reads the screen's calibration again.
    void rescale();

signals:
    void pageShown();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void paintOnPaper();
    void dispatchMouse(const QMouseEvent& event);
    QString toolTipAt(const QPointF& position) const;

    Document& m_document;
    PageLoader m_loader;
    PageGeometry m_geometry;
    /// The traces are drawn into its pixels, which a widget does not hand out.
    QImage m_paper;
    FindingsOverlay m_findings;
    SelectionOverlay m_selection;
    std::vector<TraceOverlay*> m_overlays;
    TraceOverlay* m_grabber = nullptr;
    QScrollBar* m_scrollBar;
    double m_pixelsPerMillimetre = 96 / 25.4;
    int m_wheelRemainder = 0;
};

} // namespace nasion
