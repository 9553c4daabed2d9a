#pragma once

#include <QStringList>

#include <variant>
#include <vector>

namespace nasion {

/// A number that is not finite is written as "n/a" between tabs, and as nothing between commas.
using TableCell = std::variant<QString, double>;

/// Builds a CSV or TSV file in UTF-8, whose text stays text in a spreadsheet, whatever the locale.
class TableWriter {
public:
    /// Numbers get at most `significantDigits`.
    TableWriter(QChar separator, const QStringList& headings, int significantDigits = 12);

    void addRow(const std::vector<TableCell>& cells);
    /// A CSV file that is not plain ASCII starts with a byte-order mark, which Excel needs.
    QByteArray bytes() const;
    /// Atomically.
    void save(const QString& path) const;

private:
    QString field(const TableCell& cell) const;

    QChar m_separator;
    int m_significantDigits;
    QByteArray m_bytes;
};

/// Puts an apostrophe before text that a spreadsheet would run as a formula: = + - or @ comes first.
QString withFormulaGuard(const QString& text);
/// Undoes exactly that.
QString withoutFormulaGuard(const QString& text);

} // namespace nasion
