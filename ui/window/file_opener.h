#pragma once

#include "ui/document/workspace.h"

class QMenu;

namespace nasion {

/// The ways into a recording: the dialog, the recent files, a drop on the window, and the demo.
class FileOpener : public QObject {
public:
    FileOpener(Workspace& workspace, QWidget& window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void askForFile();
    void remember(const QString& path);
    void listRecentFiles();

    Workspace& m_workspace;
    QWidget& m_window;
    QMenu* m_recentMenu;
};

} // namespace nasion
