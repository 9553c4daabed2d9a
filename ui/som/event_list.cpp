#include "ui/som/event_list.h"

#include "core/base/tr.h"
#include "ui/common/labels.h"
#include "ui/common/preferences.h"

#include <QHeaderView>
#include <QLocale>

namespace nasion {

class SpikeEventList::Rows : public QAbstractTableModel {
public:
    Rows(const Workspace& workspace, QObject* parent) : QAbstractTableModel(parent), m_workspace(workspace) {}

    const FindingRef& at(const QModelIndex& index) const { return m_events[index.row()]; }

    void setEvents(std::vector<FindingRef> events) {
        beginResetModel();
        m_events = std::move(events);
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : int(m_events.size());
    }
    int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : 4; }

    QVariant headerData(int section, Qt::Orientation, int role) const override {
        const QStringList titles{Tr::tr("Time"), Tr::tr("At"), Tr::tr("Confidence"), Tr::tr("Review")};
        return role == Qt::DisplayRole ? titles.value(section) : QVariant();
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const Finding& finding = *at(index);
        if (role == Qt::ToolTipRole)
            return plainToolTip(withPreferredNames(finding.reason));
        if (role != Qt::DisplayRole)
            return {};
        if (index.column() == 0)
            return m_workspace.document.timeText(finding.span.centreSeconds(), 1);
        if (index.column() == 1)
            return withPreferredNames(finding.channels.value(0));
        if (index.column() == 2)
            return QLocale().toString(finding.confidence, 'f', 2) +
                   (finding.details["uncertain"].toBool() ? " ?" : "");
        const Decision* decision = m_workspace.review.decisionOf(finding);
        if (!decision)
            return QString();
        return decision->verdict == Verdict::Accepted ? Tr::tr("accepted") : Tr::tr("rejected");
    }

private:
    const Workspace& m_workspace;
    std::vector<FindingRef> m_events;
};

SpikeEventList::SpikeEventList(Workspace& workspace) : m_rows(new Rows(workspace, this)) {
    setAccessibleName(Tr::tr("Spikes"));
    setModel(m_rows);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setFrameShape(QFrame::NoFrame);
    header()->resizeSection(0, 82);
    header()->resizeSection(1, 42);
    header()->resizeSection(2, 84);
    header()->resizeSection(3, 60);
    const auto goToTraces = [this, &workspace](const QModelIndex& index) {
        const FindingRef event = m_rows->at(index);
        FindingList& findings = workspace.document.findings();
        workspace.showView("review");
        if (const int place = findings.indexOf(event); place >= 0)
            findings.choose(place);
    };
    connect(this, &QTreeView::clicked, this, goToTraces);
    connect(this, &QTreeView::activated, this, goToTraces);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) {
                if (index.isValid() && onPicked)
                    onPicked(FindingRef(m_rows->at(index)));
            });
    connect(&workspace.review, &ReviewDocument::decisionsChanged, viewport(), qOverload<>(&QWidget::update));
}

void SpikeEventList::setEvents(std::vector<FindingRef> events) {
    m_rows->setEvents(std::move(events));
}

} // namespace nasion
