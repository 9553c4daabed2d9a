#pragma once

#include <QFile>

#include <span>

namespace nasion {

/// A read-only file that any thread can read at any offset. It is not mapped into memory, because a
/// network share that vanishes under a map kills the program.
class PositionalFile {
public:
    explicit PositionalFile(const QString& path);

    const QString& path() const { return m_path; }
    /// When it was opened.
    qint64 size() const { return m_size; }

    /// Fills all of `bytes`, or throws an Error that says what became of the file.
    void read(qint64 offset, std::span<char> bytes) const;
    QByteArray read(qint64 offset, qint64 count) const;

    /// A deleted file stays readable through its handle, but its user should know.
    void requireStillThere() const;

private:
    QString m_path;
    QString m_absolutePath;
    QFile m_file;
    int m_descriptor = -1;
    qint64 m_size = 0;
};

} // namespace nasion
