#include "core/recording/find_recordings.h"

#include <QDirIterator>

namespace nasion {

QStringList findRecordings(const QString& folder, const Progress& progress) {
    QStringList paths;
    for (QDirIterator files(folder, {"*.edf", "*.bdf"}, QDir::Files, QDirIterator::Subdirectories);
         files.hasNext();) {
        progress.throwIfCancelled();
        paths.append(files.next());
    }
    paths.sort();
    return paths;
}

} // namespace nasion
