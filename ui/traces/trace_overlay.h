#pragma once

#include "ui/common/theme.h"
#include "ui/traces/page_geometry.h"

class QMouseEvent;
class QPainter;

namespace nasion {

/// What an overlay draws on.
struct OverlayCanvas {
    QPainter& painter;
    const Page& page;
    const PageGeometry& geometry;
    const Theme& colours;
    /// Hints and the selection are not for a printed page.
    bool onScreen = false;

    /// Writes a name above the paper, at `x` or just after the names already there.
    void drawCaption(double x, const QString& text, const QColor& colour, bool emphasised = false);

    std::vector<QRectF> takenCaptions = {};
};

/// Something drawn with the traces, which may also answer the mouse: findings, marks, a ribbon, a tool.
class TraceOverlay {
public:
    virtual ~TraceOverlay() = default;

    virtual void paintBelow(OverlayCanvas&) const {}
    virtual void paintAbove(OverlayCanvas&) const {}

    /// A strip of its own beneath the time axis. The row names' column lies to the left of `lane`.
    virtual int laneHeight() const { return 0; }
    virtual void paintLane(OverlayCanvas&, const QRectF& /*lane*/) const {}

    /// Presses, double clicks, moves (also with no button) and releases go to the overlays, the last added
    /// first, until one returns true. The one that takes a press gets everything up to the release.
    virtual bool handleMouse(const QMouseEvent&, const Page&, const PageGeometry&) { return false; }
    /// Plain text.
    virtual QString toolTipAt(const QPointF&, const PageGeometry&) const { return {}; }
};

/// A whole page with its overlays, on any device.
void paintPage(OverlayCanvas canvas, const Recording& recording, const TraceSettings& settings,
               std::span<TraceOverlay* const> overlays);

} // namespace nasion
