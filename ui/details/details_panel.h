#pragma once

#include "ui/document/workspace.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QPushButton;
class QTableView;

namespace nasion {

class ChannelModel;

/// The patient, what the file says of itself, what was repaired in reading it, and its channels.
class DetailsPanel : public QWidget {
    Q_OBJECT

public:
    explicit DetailsPanel(Workspace& workspace);

private:
    void refresh();
    void takeAge();
    void showChannelMenu(const QPoint& position);

    Workspace& m_workspace;
    ChannelModel* m_channels;
    QLabel* m_patient;
    QLineEdit* m_age;
    QLabel* m_ageNote;
    QLabel* m_facts;
    QLabel* m_repairs;
    QPushButton* m_undoUnitRepair;
    QTableView* m_table;
};

} // namespace nasion
