#include "core/recording/edf/positional_file.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/tr.h"

#include <QFileInfo>

#include <cerrno>
#include <system_error>
#include <unistd.h>

namespace nasion {

PositionalFile::PositionalFile(const QString& path)
    : m_path(path), m_absolutePath(QFileInfo(path).absoluteFilePath()), m_file(path) {
    requireRegularFile(path);
    if (!m_file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        throw Error(path, Tr::tr("cannot be read (%1)").arg(m_file.errorString()));
    m_descriptor = m_file.handle();
    m_size = m_file.size();
}

void PositionalFile::read(qint64 offset, std::span<char> bytes) const {
    while (!bytes.empty()) {
        const auto count = ::pread(m_descriptor, bytes.data(), bytes.size(), offset);
        if (count < 0 && errno == EINTR)
            continue;
        if (count < 0) {
            const std::string cause = std::generic_category().message(errno);
            throw Error(m_path, Tr::tr("cannot be read (%1)").arg(QString::fromStdString(cause)));
        }
        if (count == 0)
            throw Error(m_path, Tr::tr("the file has become shorter since it was opened"));
        bytes = bytes.subspan(count);
        offset += count;
    }
}

QByteArray PositionalFile::read(qint64 offset, qint64 count) const {
    QByteArray bytes(count, Qt::Uninitialized);
    read(offset, std::span(bytes.data(), count));
    return bytes;
}

void PositionalFile::requireStillThere() const {
    if (!QFileInfo::exists(m_absolutePath))
        throw Error(m_path, Tr::tr("the file was moved or deleted, or its drive is gone"));
}

} // namespace nasion
