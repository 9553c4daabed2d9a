#include "core/study/feature_cache.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/version.h"
#include "core/recording/labels/user_meanings.h"
#include "core/recording/open_recording.h"

#include <QCryptographicHash>
#include <QDataStream>
#include <QDateTime>
#include <QDir>
#include <QJsonDocument>

namespace nasion {
namespace {

const QString cacheEntrySuffix = QStringLiteral(".features");
constexpr qsizetype cacheChecksumBytes = 16;

QByteArray cacheChecksum(QByteArrayView bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Md5);
}

} // namespace

QByteArray describeItem(const DatasetItem& item) {
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream << item.subject << item.label << item.dataset << item.columns << item.ageYears.value_or(-1)
           << userMeaningsKey();
    for (const MarkedEvent& event : item.events)
        stream << event.span.onsetSeconds << event.span.durationSeconds << event.text << event.channels
               << event.rejected;
    return bytes;
}

FeatureCache::FeatureCache(QString folder) : m_folder(std::move(folder)) {
    if (!m_folder.isEmpty() && !QDir().mkpath(m_folder))
        m_folder.clear();
}

QString FeatureCache::keyOf(const DatasetItem& item, const QString& recipe, const Progress& progress) const {
    if (m_folder.isEmpty())
        return {};
    // Hashing a whole corpus takes minutes, so a file's digest is kept for as long as the file is untouched.
    const QFileInfo file(item.path);
    const QString stamp = QString("%1 %2 %3 ")
                              .arg(file.size())
                              .arg(file.lastModified().toMSecsSinceEpoch())
                              .arg(file.metadataChangeTime().toMSecsSinceEpoch()) +
                          file.absoluteFilePath();
    const QString stampKey = cacheChecksum(stamp.toUtf8()).toHex();
    std::optional<QByteArray> digest = read(stampKey);
    if (!digest) {
        digest = contentDigest(item.path, progress).toUtf8();
        write(stampKey, *digest);
    }
    return cacheChecksum(*digest + (programVersion() + ' ' + recipe).toUtf8() + describeItem(item)).toHex();
}

std::optional<ItemFeatures> FeatureCache::find(const QString& key) const {
    const std::optional<QByteArray> bytes = read(key);
    if (!bytes)
        return {};
    QDataStream stream(*bytes);
    QByteArray info;
    stream >> info;
    ItemFeatures features{{}, QJsonDocument::fromJson(info).object()};
    while (!stream.atEnd()) {
        qint32 rows = -1;
        qint32 columns = -1;
        stream >> rows >> columns;
        const qint64 count = qint64(rows) * columns;
        if (rows < 0 || columns < 0 || count > stream.device()->bytesAvailable() / qint64(sizeof(float)))
            return {};
        Matrix& matrix = features.matrices.emplace_back(rows, columns);
        stream.device()->read(reinterpret_cast<char*>(matrix.data()), count * qint64(sizeof(float)));
    }
    return features;
}

void FeatureCache::store(const QString& key, const ItemFeatures& features) const {
    if (m_folder.isEmpty())
        return;
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream << QJsonDocument(features.info).toJson(QJsonDocument::Compact);
    for (const Matrix& matrix : features.matrices) {
        stream << qint32(matrix.rows()) << qint32(matrix.cols());
        stream.device()->write(reinterpret_cast<const char*>(matrix.data()),
                               matrix.size() * qint64(sizeof(float)));
    }
    write(key, bytes);
}

void FeatureCache::trim(qint64 limitBytes) const {
    if (m_folder.isEmpty())
        return;
    qint64 total = 0;
    for (const QFileInfo& entry :
         QDir(m_folder).entryInfoList({'*' + cacheEntrySuffix}, QDir::Files, QDir::Time)) {
        total += entry.size();
        if (total > limitBytes)
            QFile::remove(entry.filePath());
    }
}

std::optional<QByteArray> FeatureCache::read(const QString& name) const {
    QFile file(m_folder + '/' + name + cacheEntrySuffix);
    if (m_folder.isEmpty() || !file.open(QIODevice::ReadOnly))
        return {};
    const QByteArray checksum = file.read(cacheChecksumBytes);
    QByteArray content = file.readAll();
    if (checksum != cacheChecksum(content))
        return {};
    file.setFileTime(QDateTime::currentDateTimeUtc(), QFile::FileModificationTime);
    return content;
}

void FeatureCache::write(const QString& name, const QByteArray& content) const {
    try {
        writeFileAtomically(m_folder + '/' + name + cacheEntrySuffix, cacheChecksum(content) + content);
    } catch (const Error&) {
        // The run goes on, and only loses its shortcut.
        return;
    }
}

} // namespace nasion
