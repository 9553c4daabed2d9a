#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/study/datasets/layouts.h"

#include <QDir>
#include <QHash>
#include <QSet>

namespace nasion {
namespace {

Dataset readAnyLayout(const QString& path) {
    if (path == reviewedDatasetName)
        return readReviewed();
    const QFileInfo info(path);
    if (!info.exists())
        throw Error(path, Tr::tr("no such file or folder"));
    Dataset dataset;
    if (info.isDir()) {
        const QFileInfoList manifests = manifestsIn(path);
        if (manifests.size() > 1)
            throw Error(path, Tr::tr("there are several manifests in this folder: name the one to use"));
        dataset = manifests.isEmpty() ? readFolder(path) : readManifest(manifests.first().filePath());
    } else if (isRecordingName(path)) {
        dataset = {{}, Tr::tr("one recording"), {{path, {}}}};
    } else {
        dataset = readManifest(path);
    }
    const bool namedByFolder = info.completeBaseName().compare("manifest", Qt::CaseInsensitive) == 0;
    dataset.name = info.isDir()    ? QDir(QDir::cleanPath(info.absoluteFilePath())).dirName()
                   : namedByFolder ? info.absoluteDir().dirName()
                                   : info.completeBaseName();
    return dataset;
}

/// "Normal" and "normal." are one class, and "P01" and "p01" one person: the first spelling stands.
void unifySpelling(std::vector<DatasetItem>& items, QString DatasetItem::*field) {
    QHash<QString, QString> spellings;
    for (DatasetItem& item : items) {
        const QString key =
            (item.*field).normalized(QString::NormalizationForm_KC).toCaseFolded().simplified();
        QString& first = spellings[key.size() > 1 && key.endsWith('.') ? key.chopped(1) : key];
        if (first.isEmpty())
            first = item.*field;
        item.*field = first;
    }
}

void removeRepeats(Dataset& dataset) {
    QHash<QString, QString> labels;
    std::erase_if(dataset.items, [&](const DatasetItem& item) {
        const QFileInfo file(item.path);
        const QString key = file.exists() ? file.canonicalFilePath() : item.path;
        const auto earlier = labels.constFind(key);
        if (earlier == labels.constEnd()) {
            labels.insert(key, item.label);
            return false;
        }
        if (*earlier != item.label && !earlier->isEmpty() && !item.label.isEmpty())
            throw Error(item.path,
                        Tr::tr("it is listed both as \"%1\" and as \"%2\"").arg(*earlier, item.label));
        return true;
    });
}

} // namespace

Dataset openDataset(const QString& path) {
    Dataset dataset = readAnyLayout(path);
    int unnamed = 0;
    for (DatasetItem& item : dataset.items) {
        item.dataset = dataset.name;
        if (item.subject.isEmpty()) {
            item.subject = QFileInfo(item.path).completeBaseName();
            ++unnamed;
        }
    }
    if (unnamed > 1 && dataset.layout != "NMT")
        dataset.notes.append(
            Tr::tr("%1 recordings of %2 name no person, so each counts as its own. If someone has "
                   "several, the figures are too good: use a manifest with a \"subject\" column.")
                .arg(QString::number(unnamed), dataset.name));
    unifySpelling(dataset.items, &DatasetItem::label);
    unifySpelling(dataset.items, &DatasetItem::subject);
    removeRepeats(dataset);
    attachEvents(dataset);
    return dataset;
}

Dataset openDatasets(const QStringList& paths) {
    if (paths.isEmpty())
        throw Error(Tr::tr("a data set is required: a manifest or a folder"));
    Dataset all = openDataset(paths.first());
    for (const QString& path : paths.mid(1)) {
        const Dataset more = openDataset(path);
        all.name += " + " + more.name;
        if (!all.layout.contains(more.layout))
            all.layout += " + " + more.layout;
        all.items.insert(all.items.end(), more.items.begin(), more.items.end());
        all.skipped.insert(all.skipped.end(), more.skipped.begin(), more.skipped.end());
        all.notes += more.notes;
    }
    unifySpelling(all.items, &DatasetItem::label);
    unifySpelling(all.items, &DatasetItem::subject);
    removeRepeats(all);
    return all;
}

} // namespace nasion
