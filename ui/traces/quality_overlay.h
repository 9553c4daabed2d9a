#pragma once

#include "core/recording/quality/quality_map.h"
#include "ui/document/workspace.h"
#include "ui/traces/trace_overlay.h"

namespace nasion {

class TraceView;

/// Shows on the page what the analyses left out, and why.
class QualityOverlay : public QObject, public TraceOverlay {
public:
    QualityOverlay(Workspace& workspace, TraceView& traces);

    void paintBelow(OverlayCanvas& canvas) const override;
    QString toolTipAt(const QPointF& position, const PageGeometry& geometry) const override;

private:
    QualityMap faultsIn(const TimeSpan& span) const;

    const Document& m_document;
    const TraceView& m_traces;
    QAction* m_shown;
};

} // namespace nasion
