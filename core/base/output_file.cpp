#include "core/base/output_file.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/tr.h"

#include <QDir>
#include <QFileInfo>
#include <QUuid>

#include <filesystem>

namespace nasion {

void requireSafeOutput(const QString& path, const QString& sourcePath) {
    if (!QFileInfo::exists(path))
        return;
    requireRegularFile(path);
    std::error_code ignored;
    if (std::filesystem::equivalent(path.toStdU16String(), sourcePath.toStdU16String(), ignored))
        throw Error(path, Tr::tr("this is the source, which is never overwritten; choose another name"));
}

PendingFile::PendingFile(const QString& targetPath)
    : m_targetPath(targetPath),
      m_path(QFileInfo(targetPath).dir().filePath(".nasion-" + QUuid::createUuid().toString(QUuid::Id128))) {
    QFile file(m_path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::NewOnly))
        throw Error(targetPath, Tr::tr("cannot be written (%1)").arg(file.errorString()));
}

PendingFile::~PendingFile() {
    QFile::remove(m_path);
}

void PendingFile::commit() {
    std::error_code problem;
    std::filesystem::rename(m_path.toStdU16String(), m_targetPath.toStdU16String(), problem);
    if (problem)
        throw Error(m_targetPath,
                    Tr::tr("cannot be written (%1)").arg(QString::fromStdString(problem.message())));
}

} // namespace nasion
