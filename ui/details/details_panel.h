#pragma once

#include "ui/document/workspace.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QTableView;

namespace nasion {

class ChannelModel;

/// What the file says of itself, what was repaired in reading it, and its channels.
class DetailsPanel : public QWidget {
    Q_OBJECT

public:
    explicit DetailsPanel(Workspace& workspace);

private:
    void refresh();
    void showChannelMenu(const QPoint& position);

    Workspace& m_workspace;
    ChannelModel* m_channels;
    QLabel* m_facts;
    QLabel* m_repairs;
    QPushButton* m_undoUnitRepair;
    QTableView* m_table;
};

} // namespace nasion
