#include "core/study/listed_ages.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/recording/patient.h"
#include "core/study/datasets/layouts.h"

#include <QDir>
#include <QRegularExpression>

namespace nasion {

ListedAge listedAgeOf(const DatasetItem& item) {
    static const QRegularExpression heading(
        R"(^(?:patient.?)?(?:age|idade|edad)(?:[ _(]*(?:in[ _])?(years?|yrs?|y|a[nñ]os|months?|meses|weeks?|days?)\)?)?$)");
    static const QStringList blanks{"", "n/a", "na", "nan", "x", "-", "?", "unknown"};
    for (auto column = item.columns.begin(); column != item.columns.end(); ++column) {
        const auto match = heading.match(column.key());
        const QString cell = column->trimmed();
        if (!match.hasMatch() || blanks.contains(cell, Qt::CaseInsensitive))
            continue;
        if (const auto years = parseAge(cell.back().isDigit() ? cell + ' ' + match.captured(1) : cell))
            return {years};
        return {{}, Tr::tr("The table's age, \"%1\", is not a possible one and was not used.").arg(cell)};
    }
    return {};
}

QHash<QString, ListedAge> listedAges(const QString& folder) {
    const QDir root(folder);
    QHash<QString, ListedAge> ages;
    try {
        std::vector<Dataset> tables;
        for (const QFileInfo& manifest : manifestsIn(folder))
            tables.push_back(readManifest(manifest.filePath()));
        if (tables.empty() && root.exists("participants.tsv"))
            tables.push_back(readFolder(folder));
        for (const Dataset& table : tables) {
            for (const DatasetItem& item : table.items)
                ages.insert(QFileInfo(item.path).canonicalFilePath(), listedAgeOf(item));
        }
        ages.remove({});
    } catch (const Error& problem) {
        ages.insert({},
                    {{}, Tr::tr("No age was taken from the folder's table (%1).").arg(problem.message())});
    }
    return ages;
}

void useListedAge(Recording& recording, const ListedAge& age) {
    if (age.years)
        recording.ageYears = age.years;
    else if (!age.problem.isEmpty())
        recording.warnings.append(age.problem);
}

} // namespace nasion
