#pragma once

#include "ui/worklist/worklist.h"

#include <QStackedWidget>

class QLabel;
class QPushButton;
class QTableView;

namespace nasion {

class EmptyState;

/// The worklist as a sortable table. Activating a row opens that recording.
class WorklistView : public QStackedWidget {
    Q_OBJECT

public:
    WorklistView(Workspace& workspace, Worklist& worklist);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* createList(Workspace& workspace);
    void refresh();

    Worklist& m_worklist;
    EmptyState* m_empty;
    QLabel* m_summary;
    QPushButton* m_pause;
    QTableView* m_table;
};

} // namespace nasion
