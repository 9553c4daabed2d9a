#include "ui/worklist/worklist_view.h"

#include "core/base/tr.h"
#include "ui/common/empty_state.h"
#include "ui/common/identity.h"
#include "ui/common/labels.h"
#include "ui/common/preferences.h"

#include <QBoxLayout>
#include <QDir>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QSortFilterProxyModel>
#include <QTableView>

namespace nasion {

WorklistView::WorklistView(Workspace& workspace, Worklist& worklist)
    : m_worklist(worklist), m_empty(new EmptyState), m_summary(plainLabel()), m_pause(new QPushButton),
      m_table(new QTableView) {
    connect(m_empty->addButton(Tr::tr("Open a folder…")), &QPushButton::clicked,
            workspace.actions["file.openFolder"], &QAction::trigger);
    addWidget(m_empty);
    addWidget(createList(workspace));
    setFocusProxy(m_table);
    connect(m_pause, &QPushButton::clicked, this, [this] { m_worklist.setPaused(!m_worklist.paused()); });
    connect(&worklist, &Worklist::progressChanged, this, &WorklistView::refresh);
    connect(&PreferenceStore::instance(), &PreferenceStore::changed, this, &WorklistView::refresh);
    refresh();
}

QWidget* WorklistView::createList(Workspace& workspace) {
    auto* sorted = new QSortFilterProxyModel(this);
    sorted->setSourceModel(&m_worklist);
    sorted->setSortRole(Worklist::sortRole);
    sorted->setFilterCaseSensitivity(Qt::CaseInsensitive);
    sorted->setFilterKeyColumn(-1);
    m_table->setAccessibleName(Tr::tr("Worklist"));
    m_table->setModel(sorted);
    m_table->setSortingEnabled(true);
    m_table->sortByColumn(Worklist::Seizures, Qt::DescendingOrder);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setAlternatingRowColors(true);
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    m_table->setTabKeyNavigation(false);
    m_table->setFrameShape(QFrame::NoFrame);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(26);
    m_table->horizontalHeader()->setDefaultSectionSize(112);
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->setColumnWidth(Worklist::Name, 240);
    m_table->setColumnWidth(Worklist::Start, 130);
    connect(m_table, &QTableView::activated, this, [this, sorted, &workspace](const QModelIndex& index) {
        workspace.document.open(m_worklist.entry(sorted->mapToSource(index).row()).path);
    });

    auto* search = new QLineEdit;
    search->setPlaceholderText(Tr::tr("Search"));
    search->setAccessibleName(Tr::tr("Search"));
    search->setClearButtonEnabled(true);
    search->setFixedWidth(200);
    connect(search, &QLineEdit::textChanged, sorted, &QSortFilterProxyModel::setFilterFixedString);
    auto* bar = new QFrame;
    bar->setProperty("role", "bar");
    auto* barLayout = new QHBoxLayout(bar);
    barLayout->setContentsMargins(10, 5, 10, 5);
    barLayout->addWidget(m_summary);
    barLayout->addWidget(m_pause);
    barLayout->addStretch();
    barLayout->addWidget(plainLabel(
        Tr::tr("The counts are machine suggestions. Double-click a recording to read it."), "muted"));
    barLayout->addWidget(search);

    auto* list = new QWidget;
    auto* layout = new QVBoxLayout(list);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(bar);
    layout->addWidget(m_table);
    return list;
}

void WorklistView::showEvent(QShowEvent*) {
    m_worklist.refreshReviews();
}

void WorklistView::refresh() {
    const QString folder = unlessIdentityHidden(QDir::toNativeSeparators(m_worklist.folder()));
    if (m_worklist.folder().isEmpty())
        m_empty->setMessage(
            Tr::tr("No folder is open"),
            Tr::tr("Open a folder, and its recordings are analysed in the background and sorted by "
                   "their findings and their review status."));
    else
        m_empty->setMessage(m_worklist.listing() ? Tr::tr("Looking for recordings…")
                                                 : Tr::tr("There is no EDF or BDF file here"),
                            folder);
    const int total = m_worklist.rowCount();
    const int finished = m_worklist.finishedCount();
    setCurrentIndex(total > 0 ? 1 : 0);
    m_summary->setText(Tr::tr("%1: %2 of %3 done")
                           .arg(fontMetrics().elidedText(folder, Qt::ElideLeft, 300),
                                QString::number(finished), QString::number(total)));
    m_pause->setText(m_worklist.paused() ? Tr::tr("Resume") : Tr::tr("Pause"));
    m_pause->setVisible(finished < total);
}

} // namespace nasion
