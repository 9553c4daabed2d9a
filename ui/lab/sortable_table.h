#pragma once

#include "ui/common/figures/data_table.h"

class QSortFilterProxyModel;

namespace nasion {

/// A table of any length that sorts by a click on a heading. Rows are counted as they were given.
class SortableTable : public QTableView {
    Q_OBJECT

public:
    explicit SortableTable(QWidget* parent = nullptr);

    void setTable(DataTable table);
    /// -1 for none.
    int currentRow() const;
    void setCurrentRow(int row);
    std::vector<int> selectedRows() const;

signals:
    void rowsChosen();
    void rowActivated(int row);

private:
    class Source;

    Source* m_source;
    QSortFilterProxyModel* m_sorted;
};

} // namespace nasion
