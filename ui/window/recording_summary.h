#pragma once

#include "ui/document/workspace.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace nasion {

/// Whose recording this is, when it was made and how long it is, with the count of repairs.
class RecordingSummary : public QWidget {
public:
    explicit RecordingSummary(Workspace& workspace);

private:
    void refresh();

    const Document& m_document;
    QLabel* m_synthetic;
    QLabel* m_facts;
    QToolButton* m_repairs;
};

} // namespace nasion
