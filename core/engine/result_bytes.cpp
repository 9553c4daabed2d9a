#include "core/engine/result_bytes.h"

#include <QDataStream>
#include <QIODevice>
#include <QJsonDocument>

#include <cstring>

namespace nasion {
namespace {

QByteArray jsonText(const QJsonObject& object) {
    return object.isEmpty() ? QByteArray() : QJsonDocument(object).toJson(QJsonDocument::Compact);
}

QJsonObject jsonObjectOf(const QByteArray& text) {
    return text.isEmpty() ? QJsonObject() : QJsonDocument::fromJson(text).object();
}

} // namespace

QByteArray resultToBytes(const AnalysisResult& result) {
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream << result.notes << result.headline << jsonText(result.summary) << qint32(result.findings.size())
           << qint32(result.tracks.size());
    for (const Finding& finding : result.findings)
        stream << finding.type << finding.span.onsetSeconds << finding.span.durationSeconds
               << finding.confidence << finding.channels << finding.reason << jsonText(finding.details);
    for (const Track& track : result.tracks)
        stream << track.name << track.stepSeconds << track.width << track.isScore << track.firstRow
               << QByteArray::fromRawData(reinterpret_cast<const char*>(track.values.data()),
                                          qsizetype(std::span(track.values).size_bytes()));
    return bytes;
}

AnalysisResult resultFromBytes(const QByteArray& bytes) {
    QDataStream stream(bytes);
    AnalysisResult result;
    result.state = AnalysisState::Complete;
    QByteArray raw;
    qint32 findingCount = 0;
    qint32 trackCount = 0;
    stream >> result.notes >> result.headline >> raw >> findingCount >> trackCount;
    result.summary = jsonObjectOf(raw);
    result.findings.resize(findingCount);
    for (Finding& finding : result.findings) {
        stream >> finding.type >> finding.span.onsetSeconds >> finding.span.durationSeconds >>
            finding.confidence >> finding.channels >> finding.reason >> raw;
        finding.details = jsonObjectOf(raw);
    }
    result.tracks.resize(trackCount);
    for (Track& track : result.tracks) {
        stream >> track.name >> track.stepSeconds >> track.width >> track.isScore >> track.firstRow >> raw;
        track.values.resize(raw.size() / sizeof(float));
        if (!track.values.empty())
            std::memcpy(track.values.data(), raw.constData(), track.values.size() * sizeof(float));
    }
    return result;
}

} // namespace nasion
