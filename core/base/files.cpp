#include "core/base/files.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>
#include <QStandardPaths>

namespace nasion {

void requireRegularFile(const QString& path) {
    const QFileInfo info(path);
    if (!info.exists())
        throw Error(path, Tr::tr("no such file"));
    if (info.isDir())
        throw Error(path, Tr::tr("this is a folder, not a file"));
    if (!info.isFile())
        throw Error(path, Tr::tr("this is not an ordinary file"));
}

QByteArray readFile(const QString& path, qint64 limitBytes) {
    requireRegularFile(path);
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Error(path, Tr::tr("cannot be read (%1)").arg(file.errorString()));
    if (file.size() > limitBytes)
        throw Error(path, Tr::tr("larger than the limit of %1 MB").arg(double(limitBytes) / (1 << 20)));
    QByteArray content = file.readAll();
    if (file.error() != QFile::NoError)
        throw Error(path, Tr::tr("cannot be read (%1)").arg(file.errorString()));
    return content;
}

void writeFileAtomically(const QString& path, const QByteArray& content) {
    QSaveFile file(path);
    // Qt 6.4's commit() misses a failure of its own last flush, and would rename a cut file into place.
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size() || !file.flush() ||
        !file.commit())
        throw Error(path, Tr::tr("cannot be written (%1)").arg(file.errorString()));
}

void makeFolder(const QString& path) {
    if (!QDir().mkpath(path))
        throw Error(path, Tr::tr("the folder cannot be created"));
}

QString userDataFolder(const QString& name) {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/nasion/" + name;
}

QString cacheFolder(const QString& name) {
    return QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/nasion/" + name;
}

} // namespace nasion
