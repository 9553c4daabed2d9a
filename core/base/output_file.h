#pragma once

#include <QString>

namespace nasion {

/// Throws when writing to `path` would replace `sourcePath`, under any name or link, or something that is
/// not an ordinary file.
void requireSafeOutput(const QString& path, const QString& sourcePath);

/// For a library that writes to a path by itself: a file beside the target, which takes the target's place
/// on commit and is removed otherwise.
class PendingFile {
public:
    explicit PendingFile(const QString& targetPath);
    ~PendingFile();
    Q_DISABLE_COPY_MOVE(PendingFile)

    const QString& path() const { return m_path; }
    void commit();

private:
    QString m_targetPath;
    QString m_path;
};

} // namespace nasion
