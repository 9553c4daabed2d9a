#include "core/study/sheets.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/tr.h"

#include <QDir>
#include <QTemporaryDir>
#include <xlsxwriter.h>

#include <span>

namespace nasion {
namespace {

constexpr std::size_t worksheetRowLimit = 1'000'000;

void addWorksheet(lxw_workbook* book, const QString& name, const QStringList& columns,
                  std::span<const SheetRow> rows, lxw_format* heading) {
    lxw_worksheet* page = workbook_add_worksheet(book, name.toUtf8().constData());
    if (page == nullptr)
        return;
    std::vector<qsizetype> widths;
    for (const QString& column : columns) {
        worksheet_write_string(page, 0, lxw_col_t(widths.size()), column.toUtf8().constData(), heading);
        widths.push_back(std::max<qsizetype>(8, column.size() + 2));
    }
    for (lxw_row_t row = 0; row < rows.size(); ++row) {
        for (std::size_t column = 0; column < std::min(widths.size(), rows[row].size()); ++column) {
            const SheetCell& cell = rows[row][column];
            if (const QString* text = std::get_if<QString>(&cell)) {
                worksheet_write_string(page, row + 1, lxw_col_t(column),
                                       text->left(32000).toUtf8().constData(), nullptr);
                widths[column] = std::max(widths[column], text->size());
            } else if (std::isfinite(std::get<double>(cell))) {
                worksheet_write_number(page, row + 1, lxw_col_t(column), std::get<double>(cell), nullptr);
            }
        }
    }
    for (std::size_t column = 0; column < widths.size(); ++column)
        worksheet_set_column(page, lxw_col_t(column), lxw_col_t(column),
                             double(std::min<qsizetype>(60, widths[column] + 2)), nullptr);
    worksheet_freeze_panes(page, 1, 0);
    worksheet_autofilter(page, 0, 0, lxw_row_t(rows.size()), lxw_col_t(columns.size() - 1));
}

} // namespace

void writeCsv(const QString& path, const Sheet& sheet) {
    TableWriter writer(',', sheet.columns, 8);
    for (const SheetRow& row : sheet.rows)
        writer.addRow(row);
    writer.save(path);
}

void writeWorkbook(const QString& path, const std::vector<Sheet>& sheets) {
    // The library writes in place, so the file is made elsewhere and then replaces the old one whole.
    const QTemporaryDir scratch;
    const QString draft = scratch.filePath("draft.xlsx");
    lxw_workbook* book = scratch.isValid() ? workbook_new(QFile::encodeName(draft).constData()) : nullptr;
    if (book == nullptr)
        throw Error(path, Tr::tr("cannot be written (%1)").arg(scratch.errorString()));
    lxw_format* heading = workbook_add_format(book);
    format_set_bold(heading);
    for (const Sheet& sheet : sheets) {
        for (std::size_t first = 0; first == 0 || first < sheet.rows.size(); first += worksheetRowLimit) {
            const QString number = first == 0 ? QString() : QString(" %1").arg(first / worksheetRowLimit + 1);
            addWorksheet(
                book, sheet.name + number, sheet.columns,
                std::span(sheet.rows).subspan(first, std::min(worksheetRowLimit, sheet.rows.size() - first)),
                heading);
        }
    }
    if (const lxw_error status = workbook_close(book); status != LXW_NO_ERROR)
        throw Error(path, Tr::tr("cannot be written (%1)").arg(lxw_strerror(status)));
    writeFileAtomically(path, readFile(draft, qint64(4) << 30));
}

} // namespace nasion
