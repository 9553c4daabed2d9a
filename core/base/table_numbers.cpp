#include "core/base/table_numbers.h"

#include "core/base/tr.h"

#include <QRegularExpression>

#include <cmath>

namespace nasion {
namespace {

/// Full-width digits, the typographic minus and spaces between thousands become plain.
QString plainDigits(const QString& text) {
    static const QRegularExpression groupGap(R"((?<=\d)[ '’](?=\d{3}(?!\d)))");
    return text.normalized(QString::NormalizationForm_KC).replace(QChar(0x2212), '-').remove(groupGap);
}

/// The decimal mark that a number shows by itself; null for "12" and for "1,234".
QChar evidentDecimalMark(const QString& number) {
    static const QRegularExpression eitherWay(R"(^[-+]?[1-9]\d{0,2}[.,]\d{3}(?![\d.,eE]))");
    const qsizetype last = std::max(number.lastIndexOf('.'), number.lastIndexOf(','));
    if (last < 1 || !number[last - 1].isDigit())
        return last < 0 ? QChar() : number[last];
    if (eitherWay.match(number).hasMatch())
        return {};
    if (number.count(number[last]) > 1)
        return number[last] == '.' ? ',' : '.';
    return number[last];
}

} // namespace

TableNumbers::TableNumbers(const Table& table, const std::vector<int>& columns) : m_table(table) {
    bool point = false;
    bool comma = false;
    for (const TableRow& row : table.rows) {
        for (const int column : columns) {
            const QString cell = row.text(column);
            const QChar mark = cell.contains(':') ? QChar() : evidentDecimalMark(plainDigits(cell));
            point = point || mark == '.';
            comma = comma || mark == ',';
        }
    }
    if (point != comma)
        m_decimalMark = point ? '.' : ',';
    else if (!point && table.separator == ',')
        m_decimalMark = '.';
}

std::optional<double> TableNumbers::at(const TableRow& row, int column) const {
    const QString text = row.value(column);
    return text.isEmpty() ? std::nullopt : std::optional(parse(row, text));
}

double TableNumbers::parse(const TableRow& row, const QString& text) const {
    QString number = plainDigits(text);
    QChar mark = evidentDecimalMark(number);
    if (mark.isNull())
        mark = m_decimalMark;
    if (mark.isNull() && number.contains(',') && m_table.separator != ';')
        m_table.fail(row, Tr::tr("the comma in %1 could mark decimals or thousands; use a decimal point")
                              .arg(quotedForMessage(text)));
    if (mark.isNull())
        mark = number.contains(',') ? ',' : '.';

    static const QRegularExpression grouped(R"(^[-+]?\d{1,3}(_\d{3})+(\.\d*)?$)");
    bool valid = !number.contains('_');
    number.replace(mark == '.' ? ',' : '.', '_').replace(mark, '.');
    if (number.contains('_') && grouped.match(number).hasMatch())
        number.remove('_');
    const double value = valid ? number.toDouble(&valid) : 0;
    if (!valid || !std::isfinite(value))
        m_table.fail(row, Tr::tr("%1 is not a number").arg(quotedForMessage(text)));
    return value;
}

} // namespace nasion
