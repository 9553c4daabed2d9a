#include "ui/lab/sortable_table.h"

#include "ui/common/labels.h"
#include "ui/lab/result_charts.h"

#include <QHeaderView>
#include <QSortFilterProxyModel>

#include <numeric>

namespace nasion {
namespace {

constexpr int sortKeyRole = Qt::UserRole + 1;
constexpr int narrowestCutColumn = 125;

} // namespace

class SortableTable::Source : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void reset(DataTable table, int firstPColumn) {
        beginResetModel();
        m_table = std::move(table);
        m_firstPColumn = firstPColumn;
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : int(m_table.rows.size());
    }
    int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : int(m_table.headings.size());
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation == Qt::Horizontal && role == Qt::TextAlignmentRole && !m_table.rows.empty())
            return data(index(0, section), role);
        return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_table.headings.value(section)
                                                                        : QVariant();
    }

    QVariant data(const QModelIndex& cell, int role) const override {
        if (!cell.isValid())
            return {};
        const double* number = std::get_if<double>(&m_table.rows[cell.row()][cell.column()]);
        const auto text = [&] { return m_table.text(cell.row(), cell.column()); };
        switch (role) {
        case Qt::DisplayRole:
            return number && cell.column() >= m_firstPColumn ? pValueText(*number) : text();
        case Qt::ToolTipRole:
            return number ? QVariant() : plainToolTip(text());
        case Qt::TextAlignmentRole:
            return int((number ? Qt::AlignHCenter : Qt::AlignLeft) | Qt::AlignVCenter);
        case Qt::UserRole:
            return number ? *number : QVariant();
        case sortKeyRole:
            return number ? QVariant(std::isnan(*number) ? -1e300 : *number) : text();
        default:
            return {};
        }
    }

private:
    DataTable m_table;
    int m_firstPColumn = INT_MAX;
};

SortableTable::SortableTable(QWidget* parent)
    : QTableView(parent), m_source(new Source(this)), m_sorted(new QSortFilterProxyModel(this)) {
    m_sorted->setSourceModel(m_source);
    m_sorted->setSortRole(sortKeyRole);
    setModel(m_sorted);
    setSelectionBehavior(SelectRows);
    setFrameShape(NoFrame);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setAlternatingRowColors(true);
    setSortingEnabled(true);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(20);
    verticalHeader()->setDefaultSectionSize(22);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(200);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &SortableTable::rowsChosen);
    connect(this, &QTableView::activated, this,
            [this](const QModelIndex& cell) { emit rowActivated(m_sorted->mapToSource(cell).row()); });
}

void SortableTable::setTable(DataTable table, int firstPColumn) {
    m_source->reset(std::move(table), firstPColumn);
    sortByColumn(-1, Qt::AscendingOrder);
    m_neededWidths.clear();
    for (int column = 0; column < m_sorted->columnCount(); ++column) {
        const int heading =
            fontMetrics().horizontalAdvance(m_sorted->headerData(column, Qt::Horizontal).toString());
        // A centred heading needs room on both sides to keep clear of the sort arrow.
        m_neededWidths.push_back(
            std::min(m_widestColumn, std::max(sizeHintForColumn(column) + 8, heading + 34)));
    }
    spreadColumns();
}

void SortableTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    spreadColumns();
}

void SortableTable::spreadColumns() {
    const int count = int(m_neededWidths.size());
    const int spare = viewport()->width() - std::reduce(m_neededWidths.begin(), m_neededWidths.end());
    for (int column = 0; column < count; ++column)
        setColumnWidth(column, m_neededWidths[column] + std::max(0, spare) / count);
    // Cutting the longest names a little is better than scrolling sideways; their tooltips have them whole.
    const auto widest = std::ranges::max_element(m_neededWidths);
    if (spare < 0 && *widest + spare >= narrowestCutColumn)
        setColumnWidth(int(widest - m_neededWidths.begin()), *widest + spare);
}

int SortableTable::currentRow() const {
    return m_sorted->mapToSource(currentIndex()).row();
}

void SortableTable::setCurrentRow(int row) {
    setCurrentIndex(m_sorted->mapFromSource(m_source->index(row, 0)));
}

std::vector<int> SortableTable::selectedRows() const {
    std::vector<int> rows;
    for (const QModelIndex& cell : selectionModel()->selectedRows())
        rows.push_back(m_sorted->mapToSource(cell).row());
    return rows;
}

} // namespace nasion
