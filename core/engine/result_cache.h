#pragma once

#include "core/analysis/result.h"
#include "core/base/progress.h"
#include "core/recording/recording.h"

#include <optional>

namespace nasion {

/// A hash of a recording's fingerprint, channel settings, conditions and age: all that analyses depend on.
QByteArray analysedIdentityOf(const Recording& recording);

/// Complete results on disk, by a recording's content, its analysed identity and the analysis's version.
/// It holds neither names nor paths. It is only a shortcut: a missing, damaged or unwritable entry is no
/// error.
class ResultCache {
public:
    explicit ResultCache(const Recording& recording, Progress progress = {});

    std::optional<AnalysisResult> find(const AnalysisInfo& info);
    /// Makes room by removing the entries that were used least recently.
    void store(const AnalysisResult& result);

    static QString folder();
    /// For the whole program; 1 GB until it is set.
    static void setLimitBytes(qint64 bytes);
    static qint64 usedBytes();
    static void clear();

private:
    QString entryPath(const AnalysisInfo& info) const;
    const QString& digest();

    const Recording& m_recording;
    Progress m_progress;
    /// Says cheaply that the file is untouched; only when it differs is every byte compared.
    QByteArray m_fileStamp;
    std::optional<QString> m_digest;
};

} // namespace nasion
