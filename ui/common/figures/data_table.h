#pragma once

#include "core/base/table_writer.h"

#include <QTableWidget>

namespace nasion {

/// The numbers behind a figure, or a table in its own right.
struct DataTable {
    QStringList headings;
    std::vector<std::vector<TableCell>> rows = {};
    /// How many decimals each column shows; the last entry serves the rest. With none, three digits show.
    std::vector<int> decimals = {};

    QString text(int row, int column) const;
};

/// What a model shows, in its present order. A cell's number is taken from Qt::UserRole, if that holds one.
DataTable tableOfModel(const QAbstractItemModel& model);

/// Throws an Error that names the file.
void saveCsv(const QString& path, const DataTable& table);

/// Shows a small table, read-only, with its numbers aligned.
class DataTableView : public QTableWidget {
public:
    explicit DataTableView(QWidget* parent = nullptr);

    void setTable(const DataTable& table);
};

} // namespace nasion
