#pragma once

#include "ui/traces/trace_overlay.h"

class QAction;

namespace nasion {

/// What lies between two points of one trace, as it is filtered on the page.
struct Measurement {
    double seconds = 0;
    /// The later value minus the earlier one.
    double change = 0;
    double peakToPeak = 0;
    QString unit;

    QString text() const;
};

/// None when a point is off the page or in a gap.
std::optional<Measurement> measureTrace(const PageRow& row, const TimeSpan& span);

/// The measuring cursor: drag along a trace while its action is checked, or with Ctrl at any time.
class MeasureOverlay : public TraceOverlay {
public:
    explicit MeasureOverlay(const QAction& active) : m_active(active) {}

    std::optional<Measurement> measurement(const Page& page) const;
    void clear() { m_row = -1; }

    void paintAbove(OverlayCanvas& canvas) const override;
    bool handleMouse(const QMouseEvent& event, const Page& page, const PageGeometry& geometry) override;

private:
    TimeSpan span() const {
        return TimeSpan::between(std::min(m_fromSeconds, m_toSeconds), std::max(m_fromSeconds, m_toSeconds));
    }

    const QAction& m_active;
    bool m_dragging = false;
    int m_row = -1;
    QString m_rowName;
    double m_fromSeconds = 0, m_toSeconds = 0;
};

} // namespace nasion
