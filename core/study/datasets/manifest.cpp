#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/study/datasets/layouts.h"

#include <QDir>

namespace nasion {
namespace {

/// Manifests are often written on Windows, or name a recording without its suffix.
QString resolveListedPath(const QDir& folder, const QString& listed) {
    QString path = QDir::cleanPath(folder.filePath(QString(listed).replace('\\', '/')));
    for (const char* suffix : {"", ".edf", ".EDF", ".bdf"}) {
        if (QFileInfo(path + suffix).isFile())
            return path + suffix;
    }
    return path;
}

} // namespace

QFileInfoList manifestsIn(const QString& folder) {
    return QDir(folder).entryInfoList({"manifest.tsv", "manifest.csv", "manifest.txt"}, QDir::Files,
                                      QDir::Name);
}

Dataset readManifest(const QString& path) {
    const QStringList pathNames{"path", "file", "filename", "file_name", "recording"};
    const NamedRows table = readNamedRows(path, pathNames);
    const QString pathColumn = firstColumn(table.columns, pathNames);
    const QString subjectColumn = firstColumn(table.columns, subjectColumnNames());
    const QString labelColumn = firstColumn(table.columns, labelColumnNames());

    const QDir folder = QFileInfo(path).dir();
    Dataset dataset{{}, Tr::tr("manifest"), {}, {}, table.notes};
    for (QMap<QString, QString> row : table.rows) {
        const QString listed = row.take(pathColumn);
        if (listed.isEmpty())
            continue;
        DatasetItem item{resolveListedPath(folder, listed), row.take(subjectColumn), row.take(labelColumn)};
        const QString split = row.take("split");
        item.split = splitNamed(split);
        if (!split.isEmpty() && item.split == DatasetSplit::none)
            throw Error(path, Tr::tr("the split of %1 must be train or eval, not \"%2\"").arg(listed, split));
        if (!row.value("events").isEmpty())
            row["events"] = resolveListedPath(folder, row["events"]);
        item.columns = row;
        if (QFileInfo::exists(item.path))
            dataset.items.push_back(item);
        else
            dataset.skip(item.path, Tr::tr("no such file"));
    }
    if (dataset.items.empty() && !dataset.skipped.empty())
        throw Error(
            path, Tr::tr("none of its recordings exists; for example %1").arg(dataset.skipped.front().path));
    if (dataset.items.empty())
        throw Error(path, Tr::tr("it lists no recording"));
    return dataset;
}

} // namespace nasion
