#include "ui/som/spike_panel.h"

#include "core/base/tr.h"
#include "ui/common/empty_state.h"
#include "ui/common/labels.h"
#include "ui/common/preferences.h"
#include "ui/som/event_list.h"
#include "ui/som/group_painter.h"
#include "ui/som/listed_spikes.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>
#include <QStackedWidget>
#include <QStyledItemDelegate>

namespace nasion {
namespace {

constexpr int groupCardHeight = 166;
constexpr int groupRemarkRole = Qt::UserRole;

} // namespace

class SpikePanel::CardPainter : public QStyledItemDelegate {
public:
    explicit CardPainter(SpikePanel* panel) : QStyledItemDelegate(panel), m_panel(*panel) {}

    QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex&) const override {
        return {200, groupCardHeight};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const bool current = option.state.testFlag(QStyle::State_Selected);
        const QRectF card = QRectF(option.rect).adjusted(0.75, 0.75, -0.75, -6.25);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(current ? QPen(theme().accent, 1.5) : QPen(theme().border, 1));
        painter->setBrush(theme().paper);
        painter->drawRoundedRect(card, 6, 6);
        painter->restore();
        paintSpikeGroup(*painter, card.adjusted(10, 7, -10, -6), m_panel.m_groups[index.row()],
                        index.data(groupRemarkRole).toString(), theme());
    }

private:
    const SpikePanel& m_panel;
};

SpikePanel::SpikePanel(Workspace& workspace)
    : m_workspace(workspace), m_pages(new QStackedWidget), m_empty(new EmptyState), m_cards(new QListWidget),
      m_events(new SpikeEventList(workspace)), m_accept(new QPushButton), m_reject(new QPushButton),
      m_open(new QPushButton), m_note(paragraphLabel({}, "muted")) {
    FindingList& findings = workspace.document.findings();
    auto* artefacts = new QCheckBox(Tr::tr("Show blinks and artefacts"));
    QAction* listsArtefacts = workspace.actions["finding.artefacts"];
    m_pages->addWidget(m_empty);
    m_pages->addWidget(createGroupsPage());
    m_note->setFont(labelFont(11));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 8, 8, 6);
    layout->addWidget(m_pages, 1);
    layout->addWidget(artefacts);
    layout->addWidget(m_note);

    connect(artefacts, &QCheckBox::toggled, listsArtefacts, &QAction::setChecked);
    connect(listsArtefacts, &QAction::toggled, artefacts, &QCheckBox::setChecked);
    connect(&findings, &FindingList::changed, this, &SpikePanel::regroup);
    connect(&workspace.document, &Document::recordingChanged, this, [this](RecordingChange change) {
        if (change != RecordingChange::Context)
            showGroups({}, {});
    });
    connect(&workspace.review, &ReviewDocument::decisionsChanged, this, &SpikePanel::showDecisions);
    connect(&PreferenceStore::instance(), &PreferenceStore::changed, this, &SpikePanel::regroup);
}

QWidget* SpikePanel::createGroupsPage() {
    m_cards->setAccessibleName(Tr::tr("Spikes, by field and shape"));
    m_cards->setItemDelegate(new CardPainter(this));
    m_cards->setFrameShape(QFrame::NoFrame);
    m_cards->setStyleSheet("QListWidget { background: transparent; border: none; }");
    m_cards->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_cards->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_accept->setObjectName("acceptGroup");
    m_reject->setObjectName("rejectGroup");
    m_open->setObjectName("openGroup");
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(m_cards, 1);
    layout->addWidget(m_events, 1);
    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {m_accept, m_reject, m_open})
        buttons->addWidget(button);
    layout->addLayout(buttons);

    connect(m_cards, &QListWidget::currentRowChanged, this, &SpikePanel::showCurrentGroup);
    connect(m_cards, &QListWidget::activated, this, [this] { setOpened(!m_opened); });
    connect(m_open, &QPushButton::clicked, this, [this] { setOpened(!m_opened); });
    connect(m_accept, &QPushButton::clicked, this, [this] { decide(Verdict::Accepted); });
    connect(m_reject, &QPushButton::clicked, this, [this] { decide(Verdict::Rejected); });
    return page;
}

void SpikePanel::showEvent(QShowEvent* /*event*/) {
    if (m_outdated)
        regroup();
}

void SpikePanel::regroup() {
    m_outdated = !isVisible();
    if (m_outdated) {
        m_grouping.cancel();
        return;
    }
    const std::vector<FindingRef> spikes = listedSpikes(m_workspace.document);
    m_grouping.start(
        [spikes, result = m_workspace.document.findings().shownResult(spikeId)](const Progress&) {
            std::vector<Finding> copies;
            copies.reserve(spikes.size());
            for (const FindingRef& spike : spikes)
                copies.push_back(spike.shown());
            return summariseSpikeGroups(copies, result ? spikeAnalysedSeconds(*result) : 0);
        },
        [this, spikes](std::vector<SpikeGroup> groups) { showGroups(spikes, std::move(groups)); });
}

void SpikePanel::showGroups(std::vector<FindingRef> spikes, std::vector<SpikeGroup> groups) {
    const QString currentName = m_cards->currentRow() < 0 ? QString() : m_groups[m_cards->currentRow()].name;
    for (SpikeGroup& group : groups)
        group.name = withPreferredNames(group.name);
    {
        const QSignalBlocker quiet(m_cards);
        m_cards->clear();
        m_spikes = std::move(spikes);
        m_groups = std::move(groups);
        for (const SpikeGroup& group : m_groups)
            m_cards->addItem(group.name + ": " + describeSpikeGroup(group));
        const auto same = std::ranges::find(m_groups, currentName, &SpikeGroup::name);
        m_opened = m_opened && same != m_groups.end();
        m_cards->setCurrentRow(same == m_groups.end() ? 0 : int(same - m_groups.begin()));
    }
    const NoSpikes why = whyNoSpikes(m_workspace.document);
    m_empty->setMessage(why.title, why.explanation);
    m_pages->setCurrentIndex(m_groups.empty() ? 0 : 1);
    const SharedResult result = m_workspace.document.analysis().result(spikeId);
    QStringList notes = result ? result->notes : QStringList();
    if (const QString ictal = ictalSpikesNote(m_workspace.document); !m_groups.empty() && !ictal.isEmpty())
        notes.prepend(ictal);
    if (!m_groups.empty() && result && result->state != AnalysisState::Complete)
        notes.prepend(Tr::tr("Only part of the recording has been analysed."));
    m_note->setText(notes.join(' '));
    setOpened(m_opened);
}

std::vector<FindingRef> SpikePanel::membersOf(int group) const {
    std::vector<FindingRef> members;
    if (group >= 0) {
        for (const int member : m_groups[group].members)
            members.push_back(m_spikes[member]);
    }
    return members;
}

std::vector<FindingRef> SpikePanel::unreviewedOf(int group) const {
    std::vector<FindingRef> members = membersOf(group);
    std::erase_if(members,
                  [this](const FindingRef& member) { return m_workspace.review.decisionOf(*member); });
    return members;
}

void SpikePanel::setOpened(bool opened) {
    m_opened = opened;
    for (int row = 0; row < m_cards->count(); ++row)
        m_cards->setRowHidden(row, opened && row != m_cards->currentRow());
    m_cards->setMinimumHeight(opened ? groupCardHeight : 0);
    m_cards->setMaximumHeight(opened ? groupCardHeight : QWIDGETSIZE_MAX);
    m_events->setVisible(opened);
    m_open->setText(opened ? Tr::tr("All groups") : Tr::tr("Open"));
    showCurrentGroup();
}

void SpikePanel::showCurrentGroup() {
    m_events->setEvents(membersOf(m_cards->currentRow()));
    showDecisions();
}

void SpikePanel::showDecisions() {
    for (int row = 0; row < m_cards->count(); ++row) {
        std::array<std::size_t, 2> counts{};
        for (const int member : m_groups[row].members) {
            if (const Decision* decision = m_workspace.review.decisionOf(*m_spikes[member]))
                ++counts[decision->verdict == Verdict::Accepted ? 0 : 1];
        }
        const std::size_t all = m_groups[row].members.size();
        QStringList parts;
        if (counts[0] > 0)
            parts.append(counts[0] == all ? Tr::tr("✓ accepted") : Tr::tr("%1 accepted").arg(counts[0]));
        if (counts[1] > 0)
            parts.append(counts[1] == all ? Tr::tr("✕ rejected") : Tr::tr("%1 rejected").arg(counts[1]));
        m_cards->item(row)->setData(groupRemarkRole,
                                    parts.isEmpty() ? Tr::tr("unreviewed") : parts.join(", "));
    }
    const std::size_t left = unreviewedOf(m_cards->currentRow()).size();
    const bool partly = left > 0 && left < m_groups[m_cards->currentRow()].members.size();
    m_accept->setText(partly ? Tr::tr("Accept rest") : Tr::tr("Accept all"));
    m_reject->setText(partly ? Tr::tr("Reject rest") : Tr::tr("Reject all"));
}

void SpikePanel::decide(Verdict verdict) {
    // What was decided one by one stands, as long as anything else is left to decide.
    const std::vector<FindingRef> rest = unreviewedOf(m_cards->currentRow());
    m_workspace.review.decide(rest.empty() ? membersOf(m_cards->currentRow()) : rest, verdict);
}

} // namespace nasion
