#pragma once

#include "ui/review/findings/findings_model.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace nasion {

/// Explains the tree's current row (why a finding was raised, or what an analysis did) and offers the
/// decisions.
class FindingDetails : public QFrame {
public:
    FindingDetails(Workspace& workspace, const FindingsModel& model);

    void showRow(const QModelIndex& index);

private:
    SharedResult shownResult() const;
    void showFinding(const QModelIndex& index);
    void showGroup(const FindingsNode& node);
    void setTexts(const QString& title, const QString& facts, const QString& body);
    void decide(Verdict verdict);

    Workspace& m_workspace;
    const FindingsModel& m_model;
    QPersistentModelIndex m_index;
    QLabel* m_title;
    QLabel* m_facts;
    QLabel* m_body;
    QLabel* m_decision;
    QPushButton* m_card;
    QPushButton* m_accept;
    QPushButton* m_reject;
    QPushButton* m_relabel;
    QPushButton* m_clear;
};

} // namespace nasion
