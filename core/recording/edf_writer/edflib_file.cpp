#include "core/recording/edf_writer/edflib_file.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/recording/edf_writer/identification.h"

#include <QFile>
#include <edflib.h>

#include <mutex>

namespace nasion {
namespace {

constexpr qint64 edflibMostSamplesPerRecord = 5'000'000;

/// EDFlib's table of open files is global and unlocked.
std::mutex edflibTableMutex;

/// EDFlib cuts decimals off instead of rounding them, which would turn 3276.7 into 3276.699.
double nudgedFromZero(double value) {
    return value == 0 ? 0 : value + std::copysign(1e-8, value);
}

[[noreturn]] void throwNotWritten() {
    throw Error(Tr::tr("cannot be written (the disk may be full)"));
}

} // namespace

EdflibFile::EdflibFile(QString path, Header header) : m_path(std::move(path)), m_header(std::move(header)) {
    const int count = int(m_header.dataSignals.size());
    if (count >= EDFLIB_MAXSIGNALS - 1)
        throw Error(Tr::tr("at most %1 signals can be written").arg(EDFLIB_MAXSIGNALS - 2));
    const bool bdf = m_header.bits == 24;
    const int annotationSamples = int(m_header.annotationBytes / (m_header.bits / 8));
    qint64 samples = annotationSamples;
    for (const Signal& signal : m_header.dataSignals)
        samples += signal.samplesPerRecord;
    if (samples > edflibMostSamplesPerRecord)
        throw Error(Tr::tr("its samples and annotations do not fit EDFlib's largest record"));
    m_ownBytesPerRecord = samples * m_header.bits / 8;
    {
        const std::scoped_lock lock(edflibTableMutex);
        m_handle = edfopen_file_writeonly(QFile::encodeName(m_path).constData(),
                                          bdf ? EDFLIB_FILETYPE_BDFPLUS : EDFLIB_FILETYPE_EDFPLUS, count + 1);
    }
    if (m_handle < 0)
        throw Error(Tr::tr("cannot be written (EDFlib error %1)").arg(m_handle));

    Channel annotations;
    annotations.label = bdf ? "BDF Annotations" : "EDF Annotations";
    const int half = 1 << (m_header.bits - 1);
    bool accepted = describe(count, {&annotations, {{}, 1, -1, 1, -half, half - 1}, annotationSamples});
    for (int index = 0; index < count; ++index)
        accepted = accepted && describe(index, m_header.dataSignals[index]);
    const QDate date = m_header.start.date();
    const QTime time = m_header.start.time();
    if (!accepted || edf_set_datarecord_duration(m_handle, int(std::lround(m_header.recordSeconds * 1e5))) ||
        edf_set_startdatetime(m_handle, date.year(), date.month(), date.day(), time.hour(), time.minute(),
                              time.second())) {
        close();
        throw Error(Tr::tr("EDFlib does not accept its header"));
    }
}

EdflibFile::~EdflibFile() {
    close();
}

bool EdflibFile::describe(int index, const Signal& signal) const {
    const SignalScale& scale = signal.scale;
    return !edf_set_samplefrequency(m_handle, index, signal.samplesPerRecord) &&
           !edf_set_physical_minimum(m_handle, index, nudgedFromZero(scale.physicalMinimum)) &&
           !edf_set_physical_maximum(m_handle, index, nudgedFromZero(scale.physicalMaximum)) &&
           !edf_set_digital_minimum(m_handle, index, scale.digitalMinimum) &&
           !edf_set_digital_maximum(m_handle, index, scale.digitalMaximum) &&
           !edf_set_physical_dimension(m_handle, index, headerAscii(scale.unit).constData()) &&
           !edf_set_label(m_handle, index, headerAscii(signal.channel->label).constData()) &&
           !edf_set_transducer(m_handle, index, headerAscii(signal.channel->transducer).constData()) &&
           !edf_set_prefilter(m_handle, index, headerAscii(signal.channel->prefiltering).constData());
}

void EdflibFile::writeRecord(std::vector<int> digits, const QByteArray& annotationBytes) {
    const int width = m_header.bits / 8;
    for (qsizetype at = 0; at < annotationBytes.size(); at += width) {
        int digit = 0;
        for (int byte = 0; byte < width; ++byte)
            digit |= int(uchar(annotationBytes[at + byte])) << (8 * byte);
        digits.push_back(digit >> (m_header.bits - 1) ? digit - (1 << m_header.bits) : digit);
    }
    if (edf_blockwrite_digital_samples(m_handle, digits.data()) != 0)
        throwNotWritten();
    ++m_recordCount;
}

void EdflibFile::close() {
    const std::scoped_lock lock(edflibTableMutex);
    if (m_handle >= 0)
        edfclose_file(std::exchange(m_handle, -1));
}

void EdflibFile::finish() {
    close();
    QFile file(m_path);
    if (!file.open(QIODevice::ReadWrite | QIODevice::Unbuffered))
        throwNotWritten();
    // EDFlib ends each record with an annotation signal of its own, whose size only its header tells.
    const qint64 signalCount = std::ssize(m_header.dataSignals) + 2;
    const qint64 headerBytes = 256 * (signalCount + 1);
    const QByteArray header = file.read(headerBytes);
    const qint64 spareBytes =
        header.mid(256 + signalCount * 216 + (signalCount - 1) * 8, 8).trimmed().toInt() * m_header.bits / 8;
    const qint64 recordBytes = m_ownBytesPerRecord + spareBytes;
    // It also reports success after a failed write.
    if (file.size() != headerBytes + m_recordCount * recordBytes ||
        header.mid(236, 8).trimmed().toLongLong() != m_recordCount)
        throwNotWritten();

    const auto patch = [&file](qint64 offset, const QByteArray& bytes) {
        if (!file.seek(offset) || file.write(bytes) != bytes.size())
            throwNotWritten();
    };
    patch(8, m_header.identification);
    // It states a record of 1.2 s as 1.199999 s.
    patch(244, QByteArray::number(m_header.recordSeconds, 'g', 7).leftJustified(8, ' '));
    // Readers would take that signal's second time stamp for an empty annotation.
    const QByteArray blank(spareBytes, '\0');
    for (qint64 record = 1; record <= m_recordCount; ++record)
        patch(headerBytes + record * recordBytes - spareBytes, blank);
}

} // namespace nasion
