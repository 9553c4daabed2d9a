#include "core/review/reviewed_index.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/json.h"

#include <QCryptographicHash>
#include <QDir>

namespace nasion {
namespace {

const JsonFormat reviewedEntryFormat{"nasion-reviewed-entry", 1, 1 << 20};

} // namespace

void rememberReviewed(const QString& recordingPath) {
    if (recordingPath.isEmpty())
        return;
    // A file for each recording, so that programs that save at once need no lock.
    const QString folder = userDataFolder("reviewed");
    const QString path = QFileInfo(recordingPath).absoluteFilePath();
    const QString entry =
        folder + '/' + QCryptographicHash::hash(path.toUtf8(), QCryptographicHash::Md5).toHex() + ".json";
    try {
        if (!QFileInfo::exists(entry) && QDir().mkpath(folder))
            writeJsonFile(entry, reviewedEntryFormat, {{"recording", path}});
    } catch (const Error&) {
        return;
    }
}

QStringList reviewedRecordingPaths() {
    QStringList paths;
    for (const QFileInfo& entry : QDir(userDataFolder("reviewed")).entryInfoList({"*.json"}, QDir::Files)) {
        try {
            paths.append(requireString(readJsonFile(entry.filePath(), reviewedEntryFormat), "recording"));
        } catch (const Error&) {
            continue;
        }
    }
    paths.sort();
    return paths;
}

} // namespace nasion
