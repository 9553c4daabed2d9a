#include "core/base/table_reader.h"
#include "core/study/datasets/layouts.h"

namespace nasion {

DatasetSplit splitNamed(const QString& name) {
    // A development set is for choosing models, so it counts with the training part.
    static const QStringList training{"train", "training", "dev", "val", "validation"};
    static const QStringList evaluation{"eval", "evaluation", "test", "testing"};
    return training.contains(name, Qt::CaseInsensitive)     ? DatasetSplit::train
           : evaluation.contains(name, Qt::CaseInsensitive) ? DatasetSplit::eval
                                                            : DatasetSplit::none;
}

QString firstColumn(const QStringList& columns, const QStringList& names) {
    return columns.value(
        Table{.path = {}, .separator = {}, .headings = columns, .rows = {}, .notes = {}}.column(names));
}

const QStringList& labelColumnNames() {
    static const QStringList names{"label",     "class",     "outcome",     "group",
                                   "diagnosis", "pathology", "epileptiform"};
    return names;
}

const QStringList& subjectColumnNames() {
    static const QStringList names{"subject", "subject_id", "participant_id", "participant",
                                   "patient", "patient_id", "person"};
    return names;
}

NamedRows readNamedRows(const QString& path, const QStringList& expected) {
    const Table table = readTable(path, expected);
    NamedRows named{{}, {}, table.notes};
    for (const QString& heading : table.headings)
        named.columns.append(heading.toLower());
    for (const TableRow& row : table.rows) {
        QMap<QString, QString>& cells = named.rows.emplace_back();
        // Backwards, so that the first of two equal headings stands.
        for (int column = int(named.columns.size()) - 1; column >= 0; --column)
            cells[named.columns[column]] = row.value(column);
    }
    return named;
}

} // namespace nasion
