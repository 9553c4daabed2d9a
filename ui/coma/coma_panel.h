#pragma once

#include "ui/coma/outcome_section.h"

#include <QScrollArea>

namespace nasion {

class QuantifierTable;
class TraceView;

/// The side panel for a patient in coma: continuity, an installed model's votes, and the quantifiers.
class ComaPanel : public QScrollArea {
public:
    /// The model's nine stretches are marked in `traces`.
    explicit ComaPanel(Workspace& workspace, TraceView* traces = nullptr);

private:
    void showBackground();

    Workspace& m_workspace;
    SharedResult m_shown;
    QLabel* m_continuity;
    QLabel* m_suppression;
    OutcomeSection* m_outcome;
    QuantifierTable* m_quantifiers;
};

} // namespace nasion
