#pragma once

#include "ui/document/workspace.h"

namespace nasion {

class OverviewStrip;
class TraceView;

/// What the Review page has to place. It takes their ownership.
struct ReviewWidgets {
    QWidget* findingsPanel = nullptr;
    QWidget* marksPanel = nullptr;
    /// Whether the work is saved, and the way to the report.
    QWidget* barWidget = nullptr;
};

/// Sets up marking, deciding, import, export and the report around the traces.
ReviewWidgets installReviewTools(Workspace& workspace, TraceView& traces, OverviewStrip& overview,
                                 const std::function<void(QWidget* panel)>& showPanel);

} // namespace nasion
