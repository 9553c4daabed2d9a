#include "ui/window/recent_files.h"

#include "ui/common/settings.h"

namespace nasion {
namespace {

const QString recentFilesKey = QStringLiteral("recent_files");
constexpr int mostRecentFiles = 10;

} // namespace

QStringList recentFiles() {
    return setting(recentFilesKey).toStringList();
}

void rememberFile(const QString& path) {
    QStringList recent = recentFiles();
    recent.removeAll(path);
    recent.prepend(path);
    setSetting(recentFilesKey, recent.mid(0, mostRecentFiles));
}

void forgetRecentFiles() {
    setSetting(recentFilesKey, QStringList());
}

} // namespace nasion
