#pragma once

#include "ui/window/views.h"
#include "ui/worklist/worklist.h"

#include <QMainWindow>

class QStackedWidget;
class QTabBar;

namespace nasion {

class FileOpener;
class NoticeBar;

/// The frame around the views: menus, tabs and notices.
class MainWindow : public QMainWindow {
public:
    MainWindow();
    ~MainWindow() override;

    Workspace& workspace() { return m_workspace; }
    ReviewPage& reviewPage() const { return *m_review; }
    /// A recording, or a folder of them.
    void openPath(const QString& path, double atSeconds = 0);
    QString currentView() const;
    QString notice() const;

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    QWidget* createHeader();
    void connectActions();
    void followPreferences();
    void showView(const QString& id);
    void followDocument();

    Workspace m_workspace;
    Worklist m_worklist{m_workspace};
    FileOpener* m_opener;
    NoticeBar* m_notices;
    ReviewPage* m_review;
    QTabBar* m_tabs;
    QStackedWidget* m_stack;
    std::vector<ViewEntry> m_views;
    QHash<QString, QWidget*> m_createdViews;
};

} // namespace nasion
