#include "core/base/table_reader.h"

#include "core/base/error.h"
#include "core/base/table_writer.h"
#include "core/base/tr.h"

#include <QSet>

#include <algorithm>

namespace nasion {
namespace {

/// Cuts text into rows of cells. A quoted cell may hold separators, doubled quotes and line ends.
class RowScanner {
public:
    RowScanner(QStringView text, QChar separator, int firstLine)
        : m_text(text), m_separator(separator), m_line(firstLine) {}

    bool atEnd() const { return m_at >= m_text.size(); }
    bool atComment() const { return m_text[m_at] == '#' || m_text.sliced(m_at).startsWith(u"```"); }
    bool quoteLeftOpen() const { return m_quoteLeftOpen; }

    TableRow next() {
        TableRow row{m_line, {}};
        for (bool more = true; more;) {
            const QString cell = nextCell();
            if (row.cells.size() <= tableColumnLimit)
                row.cells.append(withoutFormulaGuard(cell.trimmed()));
            more = !atEnd() && m_text[m_at] == m_separator;
            ++m_at;
        }
        ++m_line;
        while (!row.cells.isEmpty() && row.cells.last().isEmpty())
            row.cells.removeLast();
        return row;
    }

private:
    bool endsCell(qsizetype at) const {
        return at >= m_text.size() || m_text[at] == m_separator || m_text[at] == '\n';
    }

    qsizetype afterSpaces(qsizetype at) const {
        while (!endsCell(at) && m_text[at] == ' ')
            ++at;
        return at;
    }

    /// Quotes that do not enclose a whole cell are ordinary characters.
    QString nextCell() {
        const qsizetype start = afterSpaces(m_at);
        if (!endsCell(start) && m_text[start] == '"') {
            qsizetype close = m_text.indexOf('"', start + 1);
            while (close >= 0 && close + 1 < m_text.size() && m_text[close + 1] == '"')
                close = m_text.indexOf('"', close + 2);
            if (close >= 0 && endsCell(afterSpaces(close + 1))) {
                const QStringView inside = m_text.sliced(start + 1, close - start - 1);
                m_line += int(inside.count('\n'));
                m_at = afterSpaces(close + 1);
                return inside.toString().replace("\"\"", "\"");
            }
            // Programs that write tabs seldom quote, so there a lone quote is no damage.
            m_quoteLeftOpen = m_quoteLeftOpen || (close < 0 && m_separator != '\t');
        }
        for (m_at = start; !endsCell(m_at);)
            ++m_at;
        return m_text.sliced(start, m_at - start).toString();
    }

    QStringView m_text;
    QChar m_separator;
    int m_line;
    qsizetype m_at = 0;
    bool m_quoteLeftOpen = false;
};

/// The line as headings, cut by the separator that gives the most of them.
std::optional<Table> headingsIn(QStringView line, const QSet<QString>& keys) {
    const auto isKey = [&](const QString& heading) { return keys.contains(headingKey(heading)); };
    std::optional<Table> best;
    for (const QChar separator : QStringView(u"\t;,|")) {
        Table table;
        table.separator = separator;
        table.headings = RowScanner(line, separator, 1).next().cells;
        if (std::ranges::any_of(table.headings, isKey) &&
            (!best || table.headings.size() > best->headings.size()))
            best = std::move(table);
    }
    return best;
}

void readRows(RowScanner scanner, Table& table) {
    while (!scanner.atEnd()) {
        const bool mayBeComment = scanner.atComment();
        TableRow row = scanner.next();
        // A row of several cells is data even when it starts with "#", as "#1" or "#DIV/0!" does.
        if (row.cells.isEmpty() || row.cells == table.headings || (mayBeComment && row.cells.size() == 1))
            continue;
        if (scanner.quoteLeftOpen())
            table.fail(row, Tr::tr("a quotation mark is never closed"));
        if (row.cells.size() > table.headings.size())
            table.fail(row, Tr::tr("more cells than the %1 headings; put quotes around a cell that holds "
                                   "the separator")
                                .arg(table.headings.size()));
        if (std::ssize(table.rows) >= tableRowLimit)
            throw Error(table.path, Tr::tr("more rows than the limit of %1").arg(tableRowLimit));
        table.rows.push_back(std::move(row));
    }
}

} // namespace

QString TableRow::value(int column) const {
    static const QStringList absent{"n/a", "na", "#n/a", "nan"};
    QString cell = text(column);
    return absent.contains(cell, Qt::CaseInsensitive) ? QString() : cell;
}

int Table::column(const QStringList& names) const {
    QStringList keys;
    for (const QString& heading : headings)
        keys.append(headingKey(heading));
    for (const QString& name : names) {
        if (const qsizetype found = keys.indexOf(headingKey(name)); found >= 0)
            return int(found);
    }
    return -1;
}

void Table::fail(const TableRow& row, const QString& cause) const {
    throwAtLine(path, row.line, cause);
}

QString headingKey(const QString& heading) {
    QString key;
    for (const QChar character : heading.left(200).normalized(QString::NormalizationForm_KD)) {
        if ((character == '(' || character == '[') && !key.isEmpty())
            break;
        if (character.isLetterOrNumber())
            key += character.toLower();
    }
    return key;
}

Table readTable(const QString& path, const QStringList& keyNames) {
    return parseTable(readTextFile(path), keyNames);
}

Table parseTable(const TextFile& file, const QStringList& keyNames) {
    constexpr int searchedLines = 200;
    QSet<QString> keys;
    for (const QString& name : keyNames)
        keys.insert(headingKey(name));
    std::optional<Table> table;
    qsizetype bodyStart = 0;
    int bodyLine = 0;
    qsizetype start = 0;
    for (int line = 1; line <= searchedLines && start < file.text.size(); ++line) {
        const qsizetype end = file.text.indexOf('\n', start) + 1;
        auto found = headingsIn(QStringView(file.text).sliced(start, end - start), keys);
        // A title ("Time") or a fact ("Start time, 09:00") can have one of the names, so a line further down
        // wins when it looks more like headings.
        const bool convinces = found && found->headings.size() > 1 &&
                               std::ranges::none_of(found->headings, [](const QString& heading) {
                                   return !heading.isEmpty() && heading[0].isDigit();
                               });
        if (convinces || (found && !table)) {
            table = std::move(found);
            bodyStart = end;
            bodyLine = line + 1;
        }
        if (convinces)
            break;
        start = end;
    }
    if (!table && QStringView(file.text).trimmed().isEmpty())
        throw Error(file.path, Tr::tr("the file is empty"));
    if (!table)
        throw Error(file.path, Tr::tr("no line has the heading \"%1\"").arg(keyNames.value(0)));
    if (table->headings.size() > tableColumnLimit)
        throw Error(file.path, Tr::tr("more columns than the limit of %1").arg(tableColumnLimit));
    table->path = file.path;
    table->notes = file.notes;
    readRows({QStringView(file.text).sliced(bodyStart), table->separator, bodyLine}, *table);
    return std::move(*table);
}

} // namespace nasion
