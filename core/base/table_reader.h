#pragma once

#include "core/base/text_file.h"

#include <vector>

namespace nasion {

constexpr int tableRowLimit = 1'000'000;
constexpr int tableColumnLimit = 1000;

struct TableRow {
    /// Where it starts in the file, from 1.
    int line = 0;
    /// Trimmed; a row may have fewer than there are headings.
    QStringList cells;

    /// Empty for a column that the row or the table lacks, so -1 may be passed.
    QString text(int column) const { return cells.value(column); }
    /// The same, but "n/a" and its like are empty too.
    QString value(int column) const;
};

/// A spreadsheet that was saved as text.
struct Table {
    QString path;
    QChar separator;
    /// As the file has them.
    QStringList headings;
    /// Without empty rows, comment lines and repeats of the headings.
    std::vector<TableRow> rows;
    /// What was assumed while reading, in whole sentences.
    QStringList notes;

    /// The column of the first of `names` that the table has, or -1. Headings are compared by headingKey.
    int column(const QStringList& names) const;
    /// Throws "path: line 7: cause".
    [[noreturn]] void fail(const TableRow& row, const QString& cause) const;
};

/// Lower-case letters and digits alone, without accents or a unit in brackets: "Start Time (s)" gives
/// "starttime", as "start_time" does.
QString headingKey(const QString& heading);

/// The headings are the first row that has one of `keyNames`, whatever stands above it. Cells may be
/// separated by tabs, commas, semicolons or bars, and quoted. Errors name the file, the line and the cause.
Table readTable(const QString& path, const QStringList& keyNames);
Table parseTable(const TextFile& file, const QStringList& keyNames);

} // namespace nasion
