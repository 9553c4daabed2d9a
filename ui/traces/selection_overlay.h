#pragma once

#include "ui/traces/trace_overlay.h"

#include <functional>

namespace nasion {

/// The mouse's plain job: a click sets the cursor, and a drag selects a span. With Shift, either takes
/// only the rows that it touches.
class SelectionOverlay : public TraceOverlay {
public:
    explicit SelectionOverlay(Viewport& viewport) : m_viewport(viewport) {}

    std::function<void(const QPointF& position)> onClick;

    void paintBelow(OverlayCanvas& canvas) const override;
    void paintAbove(OverlayCanvas& canvas) const override;
    bool handleMouse(const QMouseEvent& event, const Page& page, const PageGeometry& geometry) override;

private:
    Selection selectionTo(const QMouseEvent& event, const PageGeometry& geometry) const;

    Viewport& m_viewport;
    bool m_pressed = false;
    bool m_dragged = false;
    QPointF m_pressPosition;
    double m_pressSeconds = 0;
};

} // namespace nasion
