#pragma once

#include "core/recording/edf_writer/signal_scale.h"

#include <QDateTime>

#include <vector>

namespace nasion {

/// A file that EDFlib is writing. Its last signal carries our annotation bytes.
class EdflibFile {
public:
    struct Signal {
        const Channel* channel = nullptr;
        SignalScale scale;
        int samplesPerRecord = 0;
    };

    struct Header {
        int bits = 16;
        std::vector<Signal> dataSignals;
        qint64 annotationBytes = 0;
        double recordSeconds = 1;
        /// From 1985 to 2084.
        QDateTime start;
        /// The 160 bytes of the patient and recording fields.
        QByteArray identification;
    };

    EdflibFile(QString path, Header header);
    ~EdflibFile();
    Q_DISABLE_COPY_MOVE(EdflibFile)

    /// `digits` holds each signal's samples in turn.
    void writeRecord(std::vector<int> digits, const QByteArray& annotationBytes);
    /// Throws unless every record reached the disk.
    void finish();

private:
    bool describe(int index, const Signal& signal) const;
    void close();

    QString m_path;
    Header m_header;
    int m_handle = -1;
    qint64 m_recordCount = 0;
    qint64 m_ownBytesPerRecord = 0;
};

} // namespace nasion
