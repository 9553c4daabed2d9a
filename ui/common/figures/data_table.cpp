#include "ui/common/figures/data_table.h"

#include "ui/common/figures/colours.h"

#include <QHeaderView>
#include <QLocale>

namespace nasion {

QString DataTable::text(int row, int column) const {
    if (column >= std::ssize(rows[row]))
        return {};
    const TableCell& cell = rows[row][column];
    if (const QString* words = std::get_if<QString>(&cell))
        return *words;
    const double value = std::get<double>(cell);
    if (decimals.empty() || !std::isfinite(value))
        return shortNumber(value);
    return QLocale().toString(value, 'f', decimals[std::min(std::size_t(column), decimals.size() - 1)]);
}

DataTable tableOfModel(const QAbstractItemModel& model) {
    DataTable table;
    for (int column = 0; column < model.columnCount(); ++column)
        table.headings << model.headerData(column, Qt::Horizontal).toString().simplified();
    for (int row = 0; row < model.rowCount(); ++row) {
        auto& cells = table.rows.emplace_back();
        for (int column = 0; column < model.columnCount(); ++column) {
            const QModelIndex index = model.index(row, column);
            const auto isNumber = [&](int role) {
                const int type = index.data(role).typeId();
                return type == QMetaType::Double || (role == Qt::DisplayRole && type == QMetaType::Int);
            };
            if (isNumber(Qt::UserRole) || isNumber(Qt::DisplayRole))
                cells.emplace_back(
                    index.data(isNumber(Qt::UserRole) ? Qt::UserRole : Qt::DisplayRole).toDouble());
            else
                cells.emplace_back(index.data().toString());
        }
    }
    return table;
}

void saveCsv(const QString& path, const DataTable& table) {
    TableWriter writer(',', table.headings, 7);
    for (const auto& row : table.rows)
        writer.addRow(row);
    writer.save(path);
}

DataTableView::DataTableView(QWidget* parent) : QTableWidget(parent) {
    setEditTriggers(NoEditTriggers);
    setSelectionBehavior(SelectRows);
    setFrameShape(NoFrame);
    setShowGrid(false);
    setTabKeyNavigation(false);
    setAlternatingRowColors(true);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(20);
    verticalHeader()->setDefaultSectionSize(22);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setHighlightSections(false);
}

void DataTableView::setTable(const DataTable& table) {
    clear();
    setColumnCount(int(table.headings.size()));
    setRowCount(int(table.rows.size()));
    setHorizontalHeaderLabels(table.headings);
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = 0; column < std::min(columnCount(), int(table.rows[row].size())); ++column) {
            auto* item = new QTableWidgetItem(table.text(row, column));
            const double* number = std::get_if<double>(&table.rows[row][column]);
            if (number)
                item->setData(Qt::UserRole, *number);
            const Qt::Alignment alignment = (number ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter;
            item->setTextAlignment(alignment);
            horizontalHeaderItem(column)->setTextAlignment(alignment);
            setItem(row, column, item);
        }
    }
}

} // namespace nasion
