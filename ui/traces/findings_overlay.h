#pragma once

#include "ui/document/finding_list.h"
#include "ui/traces/trace_overlay.h"

namespace nasion {

/// A pale tint with dashed edges, stronger on the leading channels, and named above the paper.
void paintFinding(OverlayCanvas& canvas, const Finding& finding, const FindingLook& look = {},
                  bool current = false);

class FindingsOverlay : public TraceOverlay {
public:
    explicit FindingsOverlay(const FindingList& findings) : m_findings(findings) {}

    void paintBelow(OverlayCanvas& canvas) const override;
    QString toolTipAt(const QPointF& position, const PageGeometry& geometry) const override;

    /// The shortest finding there, or -1.
    int findingAt(const QPointF& position, const PageGeometry& geometry) const;

private:
    const FindingList& m_findings;
};

} // namespace nasion
