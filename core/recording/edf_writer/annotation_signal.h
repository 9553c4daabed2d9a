#pragma once

#include "core/recording/edf_writer/record_layout.h"

namespace nasion {

/// The bytes of an EDF+ annotation signal: each record's time stamp, then its share of the annotations.
/// EDFlib's own cuts text at 40 bytes and drops what does not fit, so it is given this one to write.
class AnnotationSignal {
public:
    /// Onsets count from the first sample, which comes `startFraction` (in 100 ns) after the header's time.
    AnnotationSignal(std::span<const FileAnnotation> annotations, const RecordLayout& layout,
                     qint64 startFraction);

    /// A multiple of both sample sizes.
    qint64 bytesPerRecord() const { return m_bytesPerRecord; }
    /// Records are taken in order.
    QByteArray nextRecord();
    const QStringList& notes() const { return m_notes; }

private:
    QByteArrayList m_lists;
    QStringList m_notes;
    qint64 m_recordUnits;
    qint64 m_stampUnits;
    qint64 m_bytesPerRecord = 0;
    qsizetype m_nextList = 0;
};

} // namespace nasion
