#include "ui/review/marks/marks_panel.h"

#include "core/base/tr.h"
#include "core/review/vocabulary.h"
#include "ui/common/labels.h"
#include "ui/review/marks/mark_editor.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QTableView>

namespace nasion {
namespace {

/// The filter's first rows are the values of MarkFilter::Source; labels follow.
constexpr int sourceRowCount = 3;

} // namespace

MarksPanel::MarksPanel(Workspace& workspace, MarkList& marks, LabelVocabulary& vocabulary)
    : m_workspace(workspace), m_marks(marks), m_model(new MarksModel(workspace.document, marks, this)),
      m_search(new QLineEdit), m_kinds(new QComboBox), m_count(plainLabel({}, "heading")),
      m_table(new QTableView), m_editor(new MarkEditor(workspace, marks, vocabulary)) {
    m_editor->setProperty("role", "footer");
    setUpTable();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(createHeader());
    layout->addWidget(m_table, 1);
    layout->addWidget(m_editor);

    connect(m_search, &QLineEdit::textChanged, this, &MarksPanel::applyFilter);
    connect(m_kinds, &QComboBox::activated, this, &MarksPanel::applyFilter);
    connect(&marks, &MarkList::changed, this, &MarksPanel::listKinds);
    connect(&marks, &MarkList::selectionChanged, this, &MarksPanel::followSelection);
    connect(m_model, &QAbstractItemModel::modelReset, this, &MarksPanel::followSelection);
    connect(&workspace.document.viewport(), &Viewport::settingsChanged, m_table->viewport(),
            qOverload<>(&QWidget::update));
    listKinds();
    followSelection();
}

void MarksPanel::focusComment() {
    m_editor->focusComment();
}

QWidget* MarksPanel::createHeader() {
    m_search->setObjectName("markSearch");
    m_search->setPlaceholderText(Tr::tr("Search"));
    m_search->setAccessibleName(Tr::tr("Search the marks"));
    m_search->setClearButtonEnabled(true);
    m_kinds->setObjectName("markKinds");
    m_kinds->setAccessibleName(Tr::tr("Kind of mark"));
    m_kinds->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_kinds->setMinimumContentsLength(9);
    m_kinds->addItems({Tr::tr("All"), Tr::tr("Marks only"), Tr::tr("The file's own")});

    auto* top = new QHBoxLayout;
    top->setSpacing(12);
    top->addWidget(m_count, 1);
    for (const auto& [id, text] :
         {std::pair("file.importMarks", Tr::tr("Import…")), {"file.exportMarks", Tr::tr("Export…")}}) {
        auto* link = new QPushButton(text);
        link->setProperty("role", "link");
        link->setFocusPolicy(Qt::TabFocus);
        connect(link, &QPushButton::clicked, m_workspace.actions[id], &QAction::trigger);
        top->addWidget(link);
    }
    auto* filters = new QHBoxLayout;
    filters->addWidget(m_search, 1);
    filters->addWidget(m_kinds);
    auto* header = new QFrame;
    header->setProperty("role", "bar");
    auto* layout = new QVBoxLayout(header);
    layout->setContentsMargins(12, 8, 12, 7);
    layout->addLayout(top);
    layout->addLayout(filters);
    return header;
}

void MarksPanel::setUpTable() {
    m_table->setObjectName("marks");
    m_table->setAccessibleName(Tr::tr("Marks"));
    m_table->setModel(m_model);
    m_table->setFrameShape(QFrame::NoFrame);
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    m_table->setTabKeyNavigation(false);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    m_table->verticalHeader()->setDefaultSectionSize(22);
    QHeaderView* header = m_table->horizontalHeader();
    header->setHighlightSections(false);
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setSectionResizeMode(MarksModel::Label, QHeaderView::Stretch);
    header->resizeSection(MarksModel::Time, 66);
    header->resizeSection(MarksModel::Length, 60);
    header->resizeSection(MarksModel::Author, 48);
    // The header would ask of every row whether its column is selected.
    header->setSelectionModel(new QItemSelectionModel(m_model, header));
    header->setSortIndicator(MarksModel::Time, Qt::AscendingOrder);
    m_table->setSortingEnabled(true);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &MarksPanel::takeSelection);
    connect(m_table, &QTableView::clicked, this, &MarksPanel::takeSelection);
}

void MarksPanel::listKinds() {
    constexpr int mostLabels = 60;
    const QString chosen = m_kinds->currentData().toString();
    QSet<QString> labels;
    if (!chosen.isEmpty())
        labels.insert(chosen);
    for (const Mark* mark : m_marks.all()) {
        if (labels.size() < mostLabels)
            labels.insert(mark->label);
    }
    QStringList sorted(labels.begin(), labels.end());
    sorted.sort(Qt::CaseInsensitive);
    while (m_kinds->count() > sourceRowCount)
        m_kinds->removeItem(sourceRowCount);
    for (const QString& label : sorted)
        m_kinds->addItem(termFor(label).name.left(40).simplified(), label);
    if (!chosen.isEmpty())
        m_kinds->setCurrentIndex(m_kinds->findData(chosen));
}

void MarksPanel::applyFilter() {
    const int row = m_kinds->currentIndex();
    m_model->setFilter({m_search->text().trimmed(), MarkFilter::Source(row < sourceRowCount ? row : 0),
                        m_kinds->currentData().toString()});
}

void MarksPanel::takeSelection() {
    if (m_following)
        return;
    const QScopedValueRollback guard(m_following, true);
    QStringList ids;
    for (const QItemSelectionRange& range : m_table->selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            ids.append(m_model->rows()[row]->id);
    }
    m_marks.select(ids);
    m_workspace.document.viewport().setSelection(std::nullopt);
    if (const Mark* mark = m_marks.current())
        m_workspace.showInTraces(mark->span);
}

void MarksPanel::followSelection() {
    const auto total = std::ssize(m_marks.all());
    const int shown = m_model->rowCount();
    m_count->setText(total == 0      ? Tr::tr("No marks")
                     : shown < total ? Tr::tr("%L1 of %L2").arg(shown).arg(total)
                     : total == 1    ? Tr::tr("1 mark")
                                     : Tr::tr("%L1 marks").arg(total));
    if (m_following)
        return;
    const QScopedValueRollback guard(m_following, true);
    const auto selected = [&](int row) {
        return row < shown && m_marks.selectedIds().contains(m_model->rows()[row]->id);
    };
    QItemSelection selection;
    for (int row = 0; row < shown && !m_marks.selectedIds().isEmpty(); ++row) {
        if (!selected(row))
            continue;
        const int first = row;
        while (selected(row + 1))
            ++row;
        selection.select(m_model->index(first, 0), m_model->index(row, MarksModel::ColumnCount - 1));
    }
    m_table->selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
    if (!selection.isEmpty())
        m_table->selectionModel()->setCurrentIndex(selection.first().topLeft(),
                                                   QItemSelectionModel::NoUpdate);
}

} // namespace nasion
