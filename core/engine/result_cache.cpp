#include "core/engine/result_cache.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/version.h"
#include "core/engine/result_bytes.h"
#include "core/recording/open_recording.h"

#include <QCryptographicHash>
#include <QDataStream>
#include <QDir>
#include <QLocale>

#include <atomic>

namespace nasion {
namespace {

constexpr int cacheFormatVersion = 2;

QByteArray md5Of(const QByteArray& bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Md5);
}

QByteArray stampOf(const QString& path) {
    const QFileInfo file(path);
    QByteArray facts;
    QDataStream stream(&facts, QIODevice::WriteOnly);
    stream << file.canonicalFilePath() << file.size() << file.lastModified().toMSecsSinceEpoch()
           << file.metadataChangeTime().toMSecsSinceEpoch();
    return md5Of(facts);
}

std::atomic<qint64> cacheLimitBytes = qint64(1) << 30;

/// Returns how much is kept.
qint64 trimCache(qint64 limitBytes) {
    qint64 keptBytes = 0;
    for (const QFileInfo& entry :
         QDir(ResultCache::folder()).entryInfoList({"*.result"}, QDir::Files, QDir::Time)) {
        if (keptBytes + entry.size() <= limitBytes)
            keptBytes += entry.size();
        else
            QFile::remove(entry.filePath());
    }
    return keptBytes;
}

} // namespace

QByteArray analysedIdentityOf(const Recording& recording) {
    QByteArray facts;
    QDataStream stream(&facts, QIODevice::WriteOnly);
    stream << recording.fingerprint;
    for (const Channel& channel : recording.channels)
        stream << int(channel.type) << channel.electrode << channel.reference << channel.unit
               << channel.unitFactor << channel.bad << channel.isStoredReference;
    stream << recording.ageYears.value_or(-1);
    for (const StatedCondition& stated : recording.conditions)
        stream << int(stated.condition) << stated.span.onsetSeconds << stated.span.durationSeconds
               << stated.channels << stated.byReviewer;
    return md5Of(facts);
}

ResultCache::ResultCache(const Recording& recording, Progress progress)
    : m_recording(recording), m_progress(std::move(progress)), m_fileStamp(stampOf(recording.path)) {}

void ResultCache::setLimitBytes(qint64 bytes) {
    cacheLimitBytes = bytes;
}

qint64 ResultCache::usedBytes() {
    return trimCache(cacheLimitBytes);
}

void ResultCache::clear() {
    trimCache(0);
}

QString ResultCache::folder() {
    return cacheFolder("results");
}

QString ResultCache::entryPath(const AnalysisInfo& info) const {
    QByteArray key;
    QDataStream stream(&key, QIODevice::WriteOnly);
    // Reasons are stored as text, so the language is part of the key.
    stream << cacheFormatVersion << programVersion() << QLocale().name() << analysedIdentityOf(m_recording)
           << info.id << info.version << info.card.ages.youngestYears << info.card.ages.oldestYears;
    return folder() + "/" + md5Of(key).toHex() + ".result";
}

const QString& ResultCache::digest() {
    if (!m_digest)
        m_digest = contentDigest(m_recording.path, m_progress);
    return *m_digest;
}

std::optional<AnalysisResult> ResultCache::find(const AnalysisInfo& info) {
    QFile file(entryPath(info));
    if (m_recording.path.isEmpty() || !file.open(QIODevice::ReadOnly))
        return std::nullopt;
    QByteArray stamp, checksum, payload;
    QString storedDigest;
    QDataStream stream(&file);
    stream >> stamp >> storedDigest >> checksum >> payload;
    if (checksum != md5Of(payload) || (stamp != m_fileStamp && storedDigest != digest()))
        return std::nullopt;
    file.setFileTime(QDateTime::currentDateTimeUtc(), QFile::FileModificationTime);
    file.close();

    AnalysisResult result = resultFromBytes(payload);
    result.info = info;
    if (stamp != m_fileStamp)
        store(result);
    return result;
}

void ResultCache::store(const AnalysisResult& result) {
    if (m_recording.path.isEmpty() || result.state != AnalysisState::Complete)
        return;
    try {
        const QByteArray payload = resultToBytes(result);
        QByteArray entry;
        QDataStream stream(&entry, QIODevice::WriteOnly);
        stream << m_fileStamp << digest() << md5Of(payload) << payload;
        // A file that changed during the analysis has no result that can be trusted later.
        if (stampOf(m_recording.path) != m_fileStamp)
            return;
        makeFolder(folder());
        writeFileAtomically(entryPath(result.info), entry);
        trimCache(cacheLimitBytes);
    } catch (const Error&) {
        // The result is still in hand, and can be computed again.
    }
}

} // namespace nasion
