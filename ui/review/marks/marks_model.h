#pragma once

#include "ui/review/marks/mark_list.h"

#include <QAbstractTableModel>

namespace nasion {

struct MarkFilter {
    enum class Source { All, Marks, File };

    /// Sought in the label, the comment, the channels and the author.
    QString text = {};
    Source source = Source::All;
    /// Empty for any.
    QString label = {};
};

/// The marks as a table. It filters and sorts pointers by itself, since a proxy model would take seconds
/// over 100,000 rows.
class MarksModel : public QAbstractTableModel {
public:
    enum Column { Time, Label, Length, Author, ColumnCount };

    MarksModel(const Document& document, const MarkList& marks, QObject* parent = nullptr);

    const std::vector<const Mark*>& rows() const { return m_rows; }
    void setFilter(const MarkFilter& filter);

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : int(m_rows.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : ColumnCount;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    void rebuild();
    void sortRows();

    const Document& m_document;
    const MarkList& m_marks;
    MarkFilter m_filter;
    int m_sortColumn = Time;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
    std::vector<const Mark*> m_rows;
};

} // namespace nasion
