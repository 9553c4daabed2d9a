#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/study/datasets/layouts.h"

#include <QDir>
#include <QHash>
#include <QRegularExpression>
#include <QSet>

namespace nasion {
namespace {

constexpr int folderDepthLimit = 12;
/// More folders than this, side by side, hold people rather than classes.
constexpr int classFolderLimit = 8;

void collectRecordings(const QDir& folder, int depth, QSet<QString>& visited, QStringList& paths) {
    // Links to folders are followed, once each.
    if (depth > folderDepthLimit || visited.contains(folder.canonicalPath()))
        return;
    visited.insert(folder.canonicalPath());
    static const QStringList copies{"derivatives", "sourcedata", "__MACOSX"};
    for (const QFileInfo& entry :
         folder.entryInfoList(QDir::Files | QDir::System | QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name)) {
        if (entry.isDir() && !copies.contains(entry.fileName()))
            collectRecordings(entry.filePath(), depth + 1, visited, paths);
        else if (isRecordingName(entry.fileName()))
            paths.append(entry.filePath());
    }
}

QString stemOf(const DatasetItem& item) {
    return QFileInfo(item.path).completeBaseName();
}

/// The person in a file's name, in the corpora that put it there; and the corpus.
std::pair<QString, QString> personInName(const QString& stem) {
    static const std::vector<std::pair<QRegularExpression, QString>> patterns{
        {QRegularExpression("^(sub-[A-Za-z0-9]+)(_.*)?_eeg$"), "BIDS"},
        {QRegularExpression(R"(^(\w+)_s\d{3}_t\d{3}$)"), "TUAB"},
        {QRegularExpression(R"(^(chb\d\d)[a-z]?_\d+)"), "CHB-MIT"},
        {QRegularExpression(R"(^(sub-[A-Za-z0-9]+)(_|$))"), {}},
    };
    for (const auto& [pattern, corpus] : patterns) {
        // CHB-MIT recorded one person twice, as chb01 and chb21.
        if (const auto match = pattern.match(stem); match.hasMatch())
            return {match.captured(1) == "chb21" ? "chb01" : match.captured(1), corpus};
    }
    return {};
}

bool looksLikePerson(const QString& folderName) {
    static const QRegularExpression pattern(
        R"(^(sub-.*|(sub|subject|patient|pat|person|chb|pn|p|s)[-_ ]?\d+)$)",
        QRegularExpression::CaseInsensitiveOption);
    return pattern.match(folderName).hasMatch();
}

/// For each item, the folders between the root and it, without the split's and those that all share.
std::vector<QStringList> tellingFolders(const QDir& root, std::vector<DatasetItem>& items) {
    std::vector<QStringList> folders;
    for (DatasetItem& item : items) {
        QStringList parts = root.relativeFilePath(item.path).split('/');
        parts.removeLast();
        const auto split = std::ranges::find_if(
            parts, [](const QString& part) { return splitNamed(part) != DatasetSplit::none; });
        if (split != parts.end()) {
            item.split = splitNamed(*split);
            parts.remove(split - parts.begin());
        }
        folders.push_back(parts);
    }
    const auto sharesFirst = [&](const QStringList& parts) {
        return parts.size() > 1 && parts.first() == folders[0].first();
    };
    const auto isClass = [](const QString& name) {
        return QStringList{"normal", "abnormal"}.contains(name, Qt::CaseInsensitive);
    };
    while (!folders[0].isEmpty() && !isClass(folders[0].first()) &&
           std::ranges::all_of(folders, sharesFirst)) {
        for (QStringList& parts : folders)
            parts.removeFirst();
    }
    return folders;
}

/// Returns whether the first folders were classes.
bool applyFolders(std::vector<DatasetItem>& items, const std::vector<QStringList>& folders) {
    QSet<QString> firstNames;
    for (const QStringList& parts : folders) {
        if (!parts.isEmpty())
            firstNames.insert(parts.first());
    }
    const bool classes = !firstNames.isEmpty() && firstNames.size() <= classFolderLimit &&
                         !std::ranges::all_of(firstNames, looksLikePerson);
    for (std::size_t index = 0; index < items.size(); ++index) {
        if (classes)
            items[index].label = folders[index].value(0);
        if (items[index].subject.isEmpty())
            items[index].subject = folders[index].value(classes ? 1 : 0);
    }
    return classes;
}

void applyRow(DatasetItem& item, const QMap<QString, QString>& row, const QString& labelColumn) {
    item.columns = row;
    if (item.label.isEmpty())
        item.label = row.value(labelColumn);
    if (item.split == DatasetSplit::none)
        item.split = splitNamed(row.value("split"));
}

void applyParticipants(const QString& path, std::vector<DatasetItem>& items) {
    const NamedRows table = readNamedRows(path, {"participant_id"});
    const QString labelColumn = firstColumn(table.columns, labelColumnNames());
    QHash<QString, const QMap<QString, QString>*> rows;
    for (const auto& row : table.rows)
        rows[row.value("participant_id").remove("sub-")] = &row;
    for (DatasetItem& item : items) {
        if (const auto* row = rows.value(QString(item.subject).remove("sub-")))
            applyRow(item, *row, labelColumn);
    }
}

/// "S07.edf", "s07" and "7" all name one recording.
QString recordingKey(const QString& name) {
    static const QRegularExpression decoration(R"(^s?0*(?=\d+(\.[eb]df)?$)|\.[eb]df$)");
    return name.toLower().remove(decoration);
}

QString likelyLabelColumn(const NamedRows& table, const QString& nameColumn) {
    QStringList candidates;
    for (const QString& column : table.columns) {
        QSet<QString> values;
        for (const auto& row : table.rows)
            values.insert(row.value(column));
        if (column != nameColumn && column != "split" && values.size() >= 2 &&
            values.size() <= classFolderLimit)
            candidates.append(column);
    }
    const QString named = firstColumn(table.columns, labelColumnNames());
    return named.isEmpty() && candidates.size() == 1 ? candidates.first() : named;
}

/// Uses a table of which one column names most of the recordings, and another gives their classes.
bool applyClassTable(const QString& path, Dataset& dataset) {
    QHash<QString, DatasetItem*> byKey;
    for (DatasetItem& item : dataset.items)
        byKey[recordingKey(stemOf(item))] = &item;
    const NamedRows table =
        readNamedRows(path, labelColumnNames() + subjectColumnNames() +
                                QStringList{"file", "filename", "name", "recording", "sample", "id", "eeg"});
    for (const QString& column : table.columns) {
        QSet<const DatasetItem*> named;
        for (const auto& row : table.rows)
            named.insert(byKey.value(recordingKey(row.value(column))));
        named.remove(nullptr);
        const QString labelColumn =
            2 * named.size() > byKey.size() ? likelyLabelColumn(table, column) : QString();
        if (labelColumn.isEmpty())
            continue;
        const QString subjectColumn = firstColumn(table.columns, subjectColumnNames());
        for (const auto& row : table.rows) {
            if (DatasetItem* item = byKey.value(recordingKey(row.value(column)))) {
                applyRow(*item, row, labelColumn);
                item->subject = row.value(subjectColumn, item->subject);
            }
        }
        dataset.notes.append(
            Tr::tr("The classes are the column \"%1\" of %2.").arg(labelColumn, QFileInfo(path).fileName()));
        return true;
    }
    return false;
}

bool applyAnyClassTable(const QDir& root, Dataset& dataset) {
    for (const QFileInfo& table : root.entryInfoList({"*.tsv", "*.csv", "*.txt"}, QDir::Files, QDir::Name)) {
        try {
            if (!table.completeBaseName().endsWith("_events") && applyClassTable(table.filePath(), dataset))
                return true;
        } catch (const Error&) {
            // Not every text beside recordings is a table.
            continue;
        }
    }
    return false;
}

} // namespace

Dataset readFolder(const QString& folder) {
    const QDir root(folder);
    QStringList paths;
    QSet<QString> visited;
    collectRecordings(root, 0, visited, paths);
    if (paths.isEmpty())
        throw Error(folder, Tr::tr("there is no manifest.tsv and no EDF or BDF file in this folder"));

    Dataset dataset;
    for (const QString& path : paths) {
        const auto [person, corpus] = personInName(QFileInfo(path).completeBaseName());
        dataset.items.push_back({path, person});
        if (dataset.layout.isEmpty())
            dataset.layout = corpus;
    }
    const bool hasClasses = applyFolders(dataset.items, tellingFolders(root, dataset.items));
    static const QRegularExpression nmtName(R"(^\d{7}$)");
    const auto isNmt = [](const DatasetItem& item) { return nmtName.match(stemOf(item)).hasMatch(); };
    if (root.exists("participants.tsv"))
        applyParticipants(root.filePath("participants.tsv"), dataset.items);
    if (hasClasses && std::ranges::all_of(dataset.items, isNmt))
        dataset.layout = "NMT";
    if (dataset.layout.isEmpty())
        dataset.layout = hasClasses                          ? Tr::tr("a folder for each class")
                         : applyAnyClassTable(root, dataset) ? Tr::tr("recordings with a table of classes")
                                                             : Tr::tr("a folder of recordings");
    return dataset;
}

} // namespace nasion
