#pragma once

#include <QByteArray>
#include <QString>

namespace nasion {

/// Throws unless `path` is an ordinary file, naming what it is instead.
void requireRegularFile(const QString& path);

/// A whole file. One above `limitBytes` is refused before any of it is read.
QByteArray readFile(const QString& path, qint64 limitBytes);

/// Replaces a file in one step: a crash or a full disk leaves the old one whole.
void writeFileAtomically(const QString& path, const QByteArray& content);

/// Creates a folder and its parents, or throws.
void makeFolder(const QString& path);

/// A folder for what the user made, or for what can be computed again. Neither is created here.
QString userDataFolder(const QString& name);
QString cacheFolder(const QString& name);

} // namespace nasion
