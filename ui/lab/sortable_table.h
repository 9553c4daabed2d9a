#pragma once

#include "ui/common/figures/data_table.h"

class QSortFilterProxyModel;

namespace nasion {

/// A table of any length that sorts by a click on a heading. Rows are counted as they were given.
class SortableTable : public QTableView {
    Q_OBJECT

public:
    explicit SortableTable(QWidget* parent = nullptr);

    /// The columns from `firstPColumn` on hold p-values.
    void setTable(DataTable table, int firstPColumn = INT_MAX);
    /// In pixels, for a table of long texts.
    void setWidestColumn(int width) { m_widestColumn = width; }
    /// -1 for none.
    int currentRow() const;
    void setCurrentRow(int row);
    std::vector<int> selectedRows() const;

signals:
    void rowsChosen();
    void rowActivated(int row);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Source;

    void spreadColumns();

    std::vector<int> m_neededWidths;
    int m_widestColumn = 250;
    Source* m_source;
    QSortFilterProxyModel* m_sorted;
};

} // namespace nasion
