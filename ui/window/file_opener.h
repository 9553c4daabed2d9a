#pragma once

#include "ui/document/workspace.h"

class QMenu;

namespace nasion {

class Worklist;

/// The ways into a recording: the dialog, the recent files, a drop on the window, and the demo.
class FileOpener : public QObject {
public:
    FileOpener(Workspace& workspace, Worklist& worklist, QWidget& window);

    /// A recording opens for reading, and a folder as the worklist.
    void open(const QString& path, double atSeconds = 0);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void askForFile();
    void askForFolder();
    void listRecentFiles();

    Workspace& m_workspace;
    Worklist& m_worklist;
    QWidget& m_window;
    QMenu* m_recentMenu;
};

} // namespace nasion
