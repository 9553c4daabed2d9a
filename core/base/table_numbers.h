#pragma once

#include "core/base/table_reader.h"

#include <optional>

namespace nasion {

/// Reads a table's numbers with a decimal point or comma, and with or without thousands separators.
/// Whether "1,234" is above a thousand is learnt from the other cells of the given columns.
class TableNumbers {
public:
    TableNumbers(const Table& table, const std::vector<int>& columns);

    /// Empty for an empty or "n/a" cell. Throws, naming the line, for anything else that is no number.
    std::optional<double> at(const TableRow& row, int column) const;
    /// The same for part of a cell.
    double parse(const TableRow& row, const QString& text) const;

private:
    const Table& m_table;
    /// Null when nothing tells.
    QChar m_decimalMark;
};

} // namespace nasion
