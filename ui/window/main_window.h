#pragma once

#include "ui/window/views.h"

#include <QMainWindow>

class QStackedWidget;
class QTabBar;

namespace nasion {

class NoticeBar;

/// The frame around the views: menus, tabs and notices.
class MainWindow : public QMainWindow {
public:
    MainWindow();
    ~MainWindow() override;

    Workspace& workspace() { return m_workspace; }
    ReviewPage& reviewPage() const { return *m_review; }
    QString currentView() const;
    QString notice() const;

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    QWidget* createHeader();
    void connectActions();
    void showView(const QString& id);
    void followDocument();

    Workspace m_workspace;
    NoticeBar* m_notices;
    ReviewPage* m_review;
    QTabBar* m_tabs;
    QStackedWidget* m_stack;
    std::vector<ViewEntry> m_views;
    QHash<QString, QWidget*> m_createdViews;
};

} // namespace nasion
