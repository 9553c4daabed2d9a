#pragma once

#include "ui/document/workspace.h"
#include "ui/microstates/microstate_session.h"
#include "ui/traces/trace_overlay.h"

namespace nasion {

class TraceView;

/// The sequence of states in a lane under the traces, while the action "view.ribbon" is on. Unless the user
/// has chosen, that is from the first visit to the Microstates view.
class MicrostateRibbon : public QObject, public TraceOverlay {
public:
    MicrostateRibbon(Workspace& workspace, MicrostateSession& session, TraceView& traces);

    int laneHeight() const override;
    void paintLane(OverlayCanvas& canvas, const QRectF& lane) const override;
    QString toolTipAt(const QPointF& position, const PageGeometry& geometry) const override;

private:
    MicrostateSession& m_session;
    QAction* m_action;
    /// Where it was last painted, beneath the time axis.
    mutable double m_laneOffset = 0;
};

} // namespace nasion
