#include "ui/review/findings/findings_tree.h"

#include "core/base/tr.h"
#include "ui/common/theme.h"
#include "ui/review/findings/finding_rows.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace nasion {
namespace {

class FindingRowSizes : public QStyledItemDelegate {
public:
    FindingRowSizes(QTreeView& tree, const FindingsModel& model)
        : QStyledItemDelegate(&tree), m_tree(tree), m_model(model) {}

    QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex& index) const override {
        return {100, findingRowHeight(m_model, index, m_tree.viewport()->width())};
    }

private:
    QTreeView& m_tree;
    const FindingsModel& m_model;
};

} // namespace

FindingsTree::FindingsTree(Workspace& workspace, FindingsModel& model)
    : m_workspace(workspace), m_model(model) {
    setAccessibleName(Tr::tr("Findings"));
    setModel(&model);
    setItemDelegate(new FindingRowSizes(*this, model));
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setIndentation(0);
    setExpandsOnDoubleClick(false);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumHeight(80);

    const auto showAndToggle = [this](const QModelIndex& index, bool opensFinding) {
        if (index.parent().isValid())
            choose(index);
        if (!index.parent().isValid() || opensFinding)
            toggle(index);
    };
    connect(this, &QTreeView::clicked, this,
            [this, showAndToggle](const QModelIndex& index) { showAndToggle(index, m_pressedSecondLine); });
    auto* enter = new QAction(this);
    enter->setShortcuts({Qt::Key_Return, Qt::Key_Enter});
    enter->setShortcutContext(Qt::WidgetShortcut);
    addAction(enter);
    connect(enter, &QAction::triggered, this, [this, showAndToggle] {
        if (currentIndex().isValid())
            showAndToggle(currentIndex(), true);
    });
    connect(&model, &QAbstractItemModel::modelAboutToBeReset, this,
            [this] { m_scrollBeforeReset = verticalScrollBar()->value(); });
    connect(&model, &QAbstractItemModel::modelReset, this, &FindingsTree::restoreAfterReset);
    connect(&workspace.document.findings(), &FindingList::currentChanged, this,
            &FindingsTree::followDocument);
    connect(&workspace.document.viewport(), &Viewport::settingsChanged, viewport(),
            qOverload<>(&QWidget::update));
    connect(&workspace.document, &Document::recordingChanged, this, [this](RecordingChange change) {
        if (change == RecordingChange::Closed) {
            m_opened.clear();
            m_pickedKey.clear();
        }
    });
}

void FindingsTree::drawRow(QPainter* painter, const QStyleOptionViewItem& option,
                           const QModelIndex& index) const {
    painter->save();
    paintFindingRow(*painter, QRect(0, option.rect.top(), viewport()->width(), option.rect.height()), m_model,
                    index, {index == currentIndex(), isExpanded(index)});
    painter->restore();
}

void FindingsTree::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTreeView::currentChanged(current, previous);
    if (!m_following && current.isValid()) {
        const QScopedValueRollback guard(m_following, true);
        m_pickedKey = current.parent().isValid() ? QString() : m_model.nodeOf(current).key;
        choose(current);
    }
    emit currentRowChanged();
}

void FindingsTree::mousePressEvent(QMouseEvent* event) {
    m_pressedSecondLine = event->pos().y() >= visualRect(indexAt(event->pos())).top() + findingLineHeight;
    QTreeView::mousePressEvent(event);
}

void FindingsTree::resizeEvent(QResizeEvent* event) {
    QTreeView::resizeEvent(event);
    scheduleDelayedItemsLayout();
}

void FindingsTree::choose(const QModelIndex& index) {
    const int finding = m_model.findingAt(index);
    m_workspace.document.findings().chooseFolded(finding, m_model.foldedAt(index));
    if (finding < 0 && index.parent().isValid())
        m_workspace.showInTraces(m_model.shownAt(index).span);
}

void FindingsTree::toggle(const QModelIndex& index) {
    if (m_model.rowCount(index) > 0)
        setExpanded(index, m_opened[keyOf(index)] = !isExpanded(index));
}

QString FindingsTree::keyOf(const QModelIndex& index) const {
    const QString& key = m_model.nodeOf(index).key;
    return index.parent().isValid()
               ? key + '@' + QString::number(m_model.shownAt(index).span.onsetSeconds, 'f')
               : key;
}

void FindingsTree::followDocument() {
    if (m_following)
        return;
    const QScopedValueRollback guard(m_following, true);
    const FindingList& findings = m_workspace.document.findings();
    QModelIndex index = m_model.indexOfFinding(findings.currentIndex());
    if (index.isValid()) {
        m_pickedKey.clear();
        expand(index.parent());
        if (findings.currentFolded() >= 0) {
            expand(index);
            index = m_model.index(findings.currentFolded(), 0, index);
        }
    }
    if (index.isValid() || m_model.findingAt(currentIndex()) >= 0)
        setCurrentIndex(index);
}

void FindingsTree::restoreAfterReset() {
    constexpr int mostShownAtFirst = 4;
    {
        const QScopedValueRollback guard(m_following, true);
        for (int row = 0; row < m_model.rowCount(); ++row) {
            const FindingsNode& node = m_model.nodes()[row];
            const bool isShort =
                node.kind == FindingsNode::Kind::Group && node.childCount() <= mostShownAtFirst;
            setExpanded(m_model.index(row, 0), m_opened.value(node.key, isShort));
            for (int child = 0; child < std::ssize(node.foldedCounts); ++child) {
                const QModelIndex index = m_model.index(child, 0, m_model.index(row, 0));
                if (node.foldedCounts[child] > 0 && m_opened.value(keyOf(index)))
                    expand(index);
            }
            if (node.key == m_pickedKey)
                setCurrentIndex(m_model.index(row, 0));
        }
        executeDelayedItemsLayout();
        verticalScrollBar()->setValue(m_scrollBeforeReset);
    }
    followDocument();
    emit currentRowChanged();
}

} // namespace nasion
