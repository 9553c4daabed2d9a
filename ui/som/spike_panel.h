#pragma once

#include "core/analysis/spike/spike_groups.h"
#include "ui/document/workspace.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QPushButton;
class QStackedWidget;

namespace nasion {

class EmptyState;
class SpikeEventList;

/// Review by cluster: a card for each group of spikes, to accept or reject whole, or to open.
class SpikePanel : public QWidget {
public:
    explicit SpikePanel(Workspace& workspace);

    const std::vector<SpikeGroup>& groups() const { return m_groups; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    class CardPainter;

    QWidget* createGroupsPage();
    void regroup();
    void showGroups(std::vector<FindingRef> spikes, std::vector<SpikeGroup> groups);
    void showCurrentGroup();
    void showDecisions();
    void setOpened(bool opened);
    void decide(Verdict verdict);
    std::vector<FindingRef> membersOf(int group) const;
    std::vector<FindingRef> unreviewedOf(int group) const;

    Workspace& m_workspace;
    std::vector<FindingRef> m_spikes;
    std::vector<SpikeGroup> m_groups;
    bool m_outdated = true;
    bool m_opened = false;
    QStackedWidget* m_pages;
    EmptyState* m_empty;
    QListWidget* m_cards;
    SpikeEventList* m_events;
    QPushButton* m_accept;
    QPushButton* m_reject;
    QPushButton* m_open;
    QLabel* m_note;
    Job m_grouping;
};

} // namespace nasion
