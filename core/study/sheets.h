#pragma once

#include "core/base/table_writer.h"

namespace nasion {

/// NaN is an empty cell. A text never becomes a formula.
using SheetCell = TableCell;
using SheetRow = std::vector<SheetCell>;

struct Sheet {
    QString name;
    QStringList columns;
    std::vector<SheetRow> rows = {};
};

/// UTF-8, with commas and decimal points.
void writeCsv(const QString& path, const Sheet& sheet);
/// An .xlsx file. A sheet with more rows than that format allows goes on in further ones.
void writeWorkbook(const QString& path, const std::vector<Sheet>& sheets);

} // namespace nasion
