#include "core/recording/edf_writer/annotation_signal.h"

#include "core/base/tr.h"
#include "core/recording/edf/edf_limits.h"

namespace nasion {
namespace {

/// What EDFlib's reader, and so most viewers, keep of one annotation.
constexpr qsizetype longestTextBytes = 512;
constexpr qint64 longestStampBytes = 24;

QByteArray unsignedSeconds(qint64 units) {
    QByteArray text = QByteArray::number(units / edfUnitsPerSecond) + '.' +
                      QByteArray::number(units % edfUnitsPerSecond).rightJustified(7, '0');
    while (text.endsWith('0'))
        text.chop(1);
    return text.endsWith('.') ? text.chopped(1) : text;
}

QByteArray signedSeconds(qint64 units) {
    return (units < 0 ? '-' : '+') + unsignedSeconds(std::abs(units));
}

QByteArrayList splitBetweenCharacters(QByteArray text) {
    QByteArrayList pieces;
    while (text.size() > longestTextBytes) {
        qsizetype cut = longestTextBytes;
        while ((text[cut] & 0xC0) == 0x80)
            --cut;
        pieces.append(text.first(cut));
        text.remove(0, cut);
    }
    pieces.append(text);
    return pieces;
}

} // namespace

AnnotationSignal::AnnotationSignal(std::span<const FileAnnotation> annotations, const RecordLayout& layout,
                                   qint64 startFraction)
    : m_recordUnits(std::llround(layout.recordSeconds() * edfUnitsPerSecond)), m_stampUnits(startFraction) {
    int flattenedCount = 0;
    int splitCount = 0;
    int distantCount = 0;
    qint64 totalBytes = 0;
    qint64 longestBytes = 0;
    for (const FileAnnotation& annotation : annotations) {
        // One second spare, for the start's fraction.
        if (std::abs(annotation.span.onsetSeconds) + annotation.span.durationSeconds >
            edfLimits::annotationSeconds - 1) {
            ++distantCount;
            continue;
        }
        const QString text =
            annotation.text + (annotation.channel.isEmpty() ? "" : "@@" + annotation.channel);
        // Control codes delimit the lists, and MNE skips an annotation that has a line break.
        QString flat = text;
        std::ranges::replace_if(
            flat, [](QChar character) { return character < ' '; }, QChar(' '));
        flattenedCount += int(flat != text);

        QByteArray timing =
            signedSeconds(std::llround(annotation.span.onsetSeconds * edfUnitsPerSecond) + startFraction);
        if (!annotation.span.empty())
            timing +=
                '\x15' + unsignedSeconds(std::llround(annotation.span.durationSeconds * edfUnitsPerSecond));
        const QByteArrayList pieces = splitBetweenCharacters(flat.toUtf8());
        splitCount += int(pieces.size() > 1);
        for (const QByteArray& piece : pieces) {
            m_lists.append(timing + '\x14' + piece + '\x14' + '\0');
            totalBytes += m_lists.last().size();
            longestBytes = std::max<qint64>(longestBytes, m_lists.last().size());
        }
    }
    // A record wastes less than the longest list, so each one takes at least its even share.
    m_bytesPerRecord = (longestStampBytes + totalBytes / layout.recordCount + longestBytes + 6) / 6 * 6;

    if (distantCount > 0)
        m_notes.append(Tr::tr("Annotations whose time is out of range, left out: %1.").arg(distantCount));
    if (flattenedCount > 0)
        m_notes.append(
            Tr::tr("Annotations whose line breaks or tabs became spaces: %1.").arg(flattenedCount));
    if (splitCount > 0)
        m_notes.append(Tr::tr("Annotations of more than %1 bytes, each written as several at one time: %2.")
                           .arg(longestTextBytes)
                           .arg(splitCount));
}

QByteArray AnnotationSignal::nextRecord() {
    QByteArray bytes = signedSeconds(m_stampUnits) + "\x14\x14" + '\0';
    m_stampUnits += m_recordUnits;
    while (m_nextList < m_lists.size() && bytes.size() + m_lists[m_nextList].size() < m_bytesPerRecord)
        bytes += m_lists[m_nextList++];
    return bytes.leftJustified(m_bytesPerRecord, '\0');
}

} // namespace nasion
