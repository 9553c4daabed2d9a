#include "ui/window/main_window.h"

#include "core/base/tr.h"
#include "ui/common/preferences.h"
#include "ui/common/settings.h"
#include "ui/common/theme.h"
#include "ui/review/save_status.h"
#include "ui/traces/trace_tools.h"
#include "ui/window/file_opener.h"
#include "ui/window/help_dialogs.h"
#include "ui/window/notice_bar.h"
#include "ui/window/preferences_dialog.h"
#include "ui/window/recording_summary.h"
#include "ui/window/remembered_settings.h"
#include "ui/window/review_page.h"
#include "ui/worklist/worklist_view.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QTabBar>

namespace nasion {

MainWindow::MainWindow() {
    applyTheme(preferences().darkTheme ? darkTheme() : lightTheme());
    setWindowIcon(QIcon(":/icons/nasion.svg"));
    m_notices = new NoticeBar(m_workspace);
    m_review = new ReviewPage(m_workspace);
    m_tabs = new QTabBar;
    m_stack = new QStackedWidget;
    m_views = assembleViews(m_workspace, *m_review);
    new TraceTools(m_workspace, m_review->traces());
    m_views.push_back({"worklist", [this] { return new WorklistView(m_workspace, m_worklist); }});
    m_views.insert(m_views.begin(), {"review", [this] { return m_review; }});

    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_notices);
    layout->addWidget(m_stack, 1);
    setMenuWidget(createHeader());
    setCentralWidget(content);

    m_opener = new FileOpener(m_workspace, m_worklist, *this);
    restoreReadingSettings(m_workspace);
    connectActions();
    connect(&m_workspace, &Workspace::viewRequested, this, &MainWindow::showView);
    connect(&m_workspace.document, &Document::recordingChanged, this, [this](RecordingChange change) {
        if (change == RecordingChange::Opened && (currentView() == "lab" || currentView() == "worklist"))
            showView("review");
        followDocument();
    });
    showView("review");
    if (!restoreGeometry(setting("window_geometry").toByteArray()))
        resize(1366, 768);
}

MainWindow::~MainWindow() {
    // The views refer to the workspace, which as a member would otherwise go first.
    m_worklist.setPaused(true);
    m_workspace.document.close();
    disconnect(m_tabs, nullptr, this, nullptr);
    delete takeCentralWidget();
    delete menuWidget();
}

QWidget* MainWindow::createHeader() {
    auto* menus = new QMenuBar;
    menus->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_workspace.actions.fillMenuBar(*menus);
    m_tabs->setFocusPolicy(Qt::NoFocus);
    m_tabs->setUsesScrollButtons(false);
    for (const ViewEntry& view : m_views) {
        const QAction* action = m_workspace.actions["view." + view.id];
        m_tabs->setTabToolTip(m_tabs->addTab(action->text()), action->toolTip());
        connect(action, &QAction::triggered, this, [this, id = view.id] { showView(id); });
    }
    connect(m_tabs, &QTabBar::currentChanged, this, [this](int index) { showView(m_views[index].id); });

    // Menus, tabs and the recording's facts share one line, which leaves the height to the traces.
    auto* header = new QFrame;
    header->setProperty("role", "bar");
    auto* layout = new QHBoxLayout(header);
    layout->setContentsMargins(2, 0, 0, 1);
    layout->addWidget(menus, 0, Qt::AlignVCenter);
    layout->addSpacing(18);
    layout->addWidget(m_tabs);
    layout->addStretch();
    layout->addWidget(new RecordingSummary(m_workspace));
    return header;
}

void MainWindow::connectActions() {
    const Actions& actions = m_workspace.actions;
    actions.on("file.quit", this, [this] { close(); });
    actions.on("help.shortcuts", this, [this] { showShortcuts(*this); });
    actions.on("help.about", this, [this] { showAbout(*this); });
    actions.on("file.preferences", this, [this] { PreferencesDialog(m_workspace, this).exec(); });
    for (const auto& [id, field] : {std::pair{"view.dark", &Preferences::darkTheme},
                                    {"view.hideIdentity", &Preferences::hideIdentity}}) {
        actions.on(id, this, [field = field](bool checked) {
            changePreferences([&](Preferences& chosen) { chosen.*field = checked; });
        });
    }
    connect(&PreferenceStore::instance(), &PreferenceStore::changed, this, &MainWindow::followPreferences);
    followPreferences();
}

void MainWindow::followPreferences() {
    m_workspace.actions["view.dark"]->setChecked(preferences().darkTheme);
    m_workspace.actions["view.hideIdentity"]->setChecked(preferences().hideIdentity);
    if (theme().dark != preferences().darkTheme)
        applyTheme(preferences().darkTheme ? darkTheme() : lightTheme());
    followDocument();
    update();
}

void MainWindow::openPath(const QString& path, double atSeconds) {
    m_opener->open(path, atSeconds);
}

QString MainWindow::currentView() const {
    return m_views[m_tabs->currentIndex()].id;
}

QString MainWindow::notice() const {
    return m_notices->text();
}

void MainWindow::showView(const QString& id) {
    const auto view = std::ranges::find(m_views, id, &ViewEntry::id);
    if (view == m_views.end())
        return;
    if (!m_createdViews.contains(id)) {
        QWidget* created = view->create();
        m_createdViews[id] = created;
        m_stack->addWidget(created);
    }
    m_stack->setCurrentWidget(m_createdViews[id]);
    m_createdViews[id]->setFocus();
    m_tabs->setCurrentIndex(int(view - m_views.begin()));
    followDocument();
}

void MainWindow::followDocument() {
    const auto& recording = m_workspace.document.recording();
    m_workspace.actions.enableScopes(recording != nullptr,
                                     currentView() == "review" && m_review->showsTraces());
    QStringList title{"Nasion"};
    if (recording && !preferences().hideIdentity)
        title.prepend(recording->path.isEmpty() ? Tr::tr("Synthetic demo")
                                                : QFileInfo(recording->path).fileName());
    setWindowTitle(title.join(" – "));
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!mayQuit(m_workspace.review, *this)) {
        event->ignore();
        return;
    }
    rememberReadingSettings(m_workspace);
    setSetting("window_geometry", saveGeometry());
    QMainWindow::closeEvent(event);
}

} // namespace nasion
