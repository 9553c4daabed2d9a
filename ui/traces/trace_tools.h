#pragma once

#include "ui/document/workspace.h"
#include "ui/traces/measure_overlay.h"
#include "ui/traces/page_sheet.h"

class QToolButton;

namespace nasion {

class TraceView;

/// The actions on the page in view: measuring, fitting the gain, saving and printing.
class TraceTools : public QObject {
    Q_OBJECT

public:
    /// Make it after the other overlays, so that measuring gets the mouse first.
    TraceTools(Workspace& workspace, TraceView& traces);

    const MeasureOverlay& measure() const { return m_measure; }
    void savePage(const QString& path);

private:
    PageSheet sheet() const;
    void askToSavePage();
    void printPage();
    /// The standard sensitivity at which typical rows stay apart.
    double fittingSensitivity() const;
    void offerFit();

    Workspace& m_workspace;
    TraceView& m_traces;
    MeasureOverlay m_measure;
    QToolButton* m_fitButton;
};

} // namespace nasion
