#pragma once

#include "ui/document/workspace.h"

#include <QDialog>

class QComboBox;
class QLineEdit;
class QTreeWidget;

namespace nasion {

/// Shows what labels are taken to mean, and lets the user say otherwise. Each choice is saved at once.
class MeaningsDialog : public QDialog {
    Q_OBJECT

public:
    /// It lists `labels`, those of the open recording, and those that the user has given a meaning.
    MeaningsDialog(Workspace& workspace, const QStringList& labels, QWidget* parent);

private:
    void listLabels(QStringList labels);
    void showChoice();
    void takeChoice();

    Workspace& m_workspace;
    QTreeWidget* m_list;
    QLineEdit* m_label;
    QComboBox* m_meaning;
};

} // namespace nasion
