#pragma once

#include "ui/document/workspace.h"

#include <QWidget>

class QLabel;
class QListWidget;

namespace nasion {

/// What the window shows while no recording is open.
class WelcomeScreen : public QWidget {
public:
    explicit WelcomeScreen(Workspace& workspace);

    void listRecentFiles();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLabel* m_recentHeading;
    QListWidget* m_recent;
};

} // namespace nasion
