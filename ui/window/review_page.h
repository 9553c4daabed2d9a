#pragma once

#include "ui/document/workspace.h"

#include <QStackedWidget>

class QBoxLayout;
class QTabWidget;

namespace nasion {

class EmptyState;
class OverviewStrip;
class TraceControls;
class TraceView;

/// The traces with their controls, the overview beneath them, and the side panels.
class ReviewPage : public QStackedWidget {
public:
    explicit ReviewPage(Workspace& workspace);

    TraceView& traces() const { return *m_traces; }
    OverviewStrip& overview() const { return *m_overview; }
    TraceControls& controls() const { return *m_controls; }
    bool showsTraces() const;

    /// A tab of the side panel; something that stays beneath all its tabs; something in the bar above.
    void addPanel(const QString& title, QWidget* panel);
    void addPanelFooter(QWidget* footer);
    void addBarWidget(QWidget* widget);
    void showPanel(QWidget* panel);

private:
    QWidget* createReader();
    void showWhatIsOpen();

    Workspace& m_workspace;
    EmptyState* m_empty;
    TraceView* m_traces;
    TraceControls* m_controls;
    OverviewStrip* m_overview;
    QTabWidget* m_panels;
    QBoxLayout* m_barLayout = nullptr;
    QBoxLayout* m_sideLayout = nullptr;
};

} // namespace nasion
