#pragma once

#include "ui/document/workspace.h"

#include <QWidget>

class QLabel;
class QProgressBar;
class QToolButton;

namespace nasion {

/// Says how far the background analysis is, and lets the user stop it or start it again.
class AnalysisStatus : public QWidget {
public:
    explicit AnalysisStatus(Workspace& workspace);

    QString text() const;

private:
    void refresh();

    Workspace& m_workspace;
    QLabel* m_label;
    QProgressBar* m_bar;
    QToolButton* m_button;
};

} // namespace nasion
