#include "ui/window/review_page.h"

#include "core/base/tr.h"
#include "ui/common/empty_state.h"
#include "ui/common/settings.h"
#include "ui/traces/screen_scale.h"
#include "ui/traces/trace_controls.h"
#include "ui/traces/trace_navigation.h"
#include "ui/traces/trace_view.h"
#include "ui/trends/overview_strip.h"
#include "ui/window/analysis_status.h"
#include "ui/window/welcome_screen.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>

namespace nasion {
namespace {

QVBoxLayout* tightColumn(QWidget* owner) {
    auto* layout = new QVBoxLayout(owner);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    return layout;
}

} // namespace

ReviewPage::ReviewPage(Workspace& workspace)
    : m_workspace(workspace), m_empty(new EmptyState), m_traces(new TraceView(workspace.document)),
      m_controls(new TraceControls(workspace, *m_traces)), m_overview(new OverviewStrip(workspace)),
      m_panels(new QTabWidget) {
    const Actions& actions = workspace.actions;
    connect(m_empty->addButton(Tr::tr("Open a recording…")), &QPushButton::clicked, actions["file.open"],
            &QAction::trigger);
    addWidget(new WelcomeScreen(workspace));
    addWidget(m_empty);
    addWidget(createReader());

    new TraceNavigation(workspace, *m_traces);
    actions.attachToTraces(*m_traces);
    actions.on("view.calibrate", this, [this] {
        if (calibrateScreen(*this))
            m_traces->rescale();
    });
    setFocusProxy(m_traces);
    connect(&workspace.document, &Document::recordingChanged, this, [this](RecordingChange change) {
        showWhatIsOpen();
        if (change == RecordingChange::Opened)
            m_traces->setFocus();
    });
    showWhatIsOpen();
}

QWidget* ReviewPage::createReader() {
    auto* bar = new QFrame;
    bar->setProperty("role", "bar");
    m_barLayout = new QHBoxLayout(bar);
    m_barLayout->setContentsMargins(8, 5, 10, 5);
    m_barLayout->addWidget(m_controls);
    m_barLayout->addStretch();
    m_barLayout->addWidget(new AnalysisStatus(m_workspace));

    auto* paper = new QWidget;
    QVBoxLayout* paperLayout = tightColumn(paper);
    paperLayout->addWidget(m_traces, 1);
    paperLayout->addWidget(m_overview);

    auto* side = new QWidget;
    m_sideLayout = tightColumn(side);
    m_sideLayout->addWidget(m_panels, 1);
    m_panels->setDocumentMode(true);
    QAction* sideShown = m_workspace.actions["view.panel"];
    sideShown->setChecked(true);
    connect(sideShown, &QAction::toggled, side, &QWidget::setVisible);

    auto* splitter = new QSplitter;
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(paper);
    splitter->addWidget(side);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({1000, 320});

    splitter->restoreState(setting("review_splitter").toByteArray());
    connect(splitter, &QSplitter::splitterMoved, this,
            [splitter] { setSetting("review_splitter", splitter->saveState()); });

    auto* reader = new QWidget;
    QVBoxLayout* layout = tightColumn(reader);
    layout->addWidget(bar);
    layout->addWidget(splitter, 1);
    return reader;
}

bool ReviewPage::showsTraces() const {
    const auto& recording = m_workspace.document.recording();
    return recording && !recording->segments.empty();
}

void ReviewPage::showWhatIsOpen() {
    const auto& recording = m_workspace.document.recording();
    if (recording && recording->channels.empty())
        m_empty->setMessage(
            Tr::tr("This file holds only annotations"),
            Tr::tr("It has no signal to show. Open the recording that it belongs to, and import "
                   "this file's annotations there."));
    else
        m_empty->setMessage(Tr::tr("This file holds no data"),
                            Tr::tr("Its header describes signals, but not one whole record follows."));
    setCurrentIndex(!recording ? 0 : showsTraces() ? 2 : 1);
}

void ReviewPage::addPanel(const QString& title, QWidget* panel) {
    m_panels->addTab(panel, title);
}

void ReviewPage::addPanelFooter(QWidget* footer) {
    m_sideLayout->addWidget(footer);
}

void ReviewPage::addBarWidget(QWidget* widget) {
    // Before the stretch and the analysis's status.
    m_barLayout->insertWidget(m_barLayout->count() - 2, widget);
}

void ReviewPage::showPanel(QWidget* panel) {
    m_workspace.showView("review");
    m_workspace.actions["view.panel"]->setChecked(true);
    m_panels->setCurrentWidget(panel);
}

} // namespace nasion
