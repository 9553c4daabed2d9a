#pragma once

#include <QStringList>

namespace nasion {

/// The newest first.
QStringList recentFiles();
void rememberFile(const QString& path);
void forgetRecentFiles();

} // namespace nasion
