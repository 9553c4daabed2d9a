#include "core/base/table_writer.h"

#include "core/base/files.h"

#include <algorithm>
#include <cmath>

namespace nasion {
namespace {

/// Apostrophes are looked past, so that guarding can be undone for any text.
bool startsLikeFormula(QStringView text) {
    const auto first = std::ranges::find_if(text, [](QChar next) { return next != '\'' && !next.isSpace(); });
    return first != text.end() && QStringView(u"=+-@").contains(*first);
}

} // namespace

QString withFormulaGuard(const QString& text) {
    return startsLikeFormula(text) ? '\'' + text : text;
}

QString withoutFormulaGuard(const QString& text) {
    return text.startsWith('\'') && startsLikeFormula(text) ? text.sliced(1) : text;
}

TableWriter::TableWriter(QChar separator, const QStringList& headings, int significantDigits)
    : m_separator(separator), m_significantDigits(significantDigits) {
    addRow({headings.begin(), headings.end()});
}

void TableWriter::addRow(const std::vector<TableCell>& cells) {
    QStringList fields;
    for (const TableCell& cell : cells)
        fields.append(field(cell));
    m_bytes += fields.join(m_separator).toUtf8() + '\n';
}

QString TableWriter::field(const TableCell& cell) const {
    if (const double* number = std::get_if<double>(&cell)) {
        if (std::isfinite(*number))
            return QString::number(*number, 'g', m_significantDigits);
        return m_separator == '\t' ? "n/a" : "";
    }
    QString text = withFormulaGuard(std::get<QString>(cell));
    const bool needsQuotes = std::ranges::any_of(std::as_const(text), [this](QChar character) {
        return character == m_separator || QStringView(u"\"\n\r\t;").contains(character);
    });
    return needsQuotes ? '"' + text.replace("\"", "\"\"") + '"' : text;
}

QByteArray TableWriter::bytes() const {
    const bool ascii = std::ranges::all_of(m_bytes, [](char byte) { return (byte & 0x80) == 0; });
    return ascii || m_separator == '\t' ? m_bytes : "\xEF\xBB\xBF" + m_bytes;
}

void TableWriter::save(const QString& path) const {
    writeFileAtomically(path, bytes());
}

} // namespace nasion
