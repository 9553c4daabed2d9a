#include "core/recording/edf/edf_source.h"

#include "core/recording/edf/decode_kernels.h"

#include <QCryptographicHash>

namespace nasion {
namespace {

/// One read fetches about this much, which stays in the processor's cache while it is decoded.
constexpr qint64 readBytes = 256 << 10;

} // namespace

QString EdfSource::fingerprint() const {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    hash.addData(QByteArray::number(m_header.recordCount) + ' ' + QByteArray::number(m_header.recordSeconds));
    for (const EdfSignal& signal : m_header.dataSignals)
        hash.addData(signal.label.toUtf8() + QByteArray::number(signal.samplesPerRecord));
    constexpr int places = 4;
    const qint64 dataBytes = m_header.recordCount * m_header.recordBytes;
    const qint64 length = std::min<qint64>(dataBytes, 8192);
    for (int place = 0; place < places; ++place)
        hash.addData(m_file.read(m_header.headerBytes + (dataBytes - length) * place / (places - 1), length));
    return hash.result().first(16).toHex();
}

void EdfSource::read(std::span<const int> channels, qint64 firstSample, SignalBlock& block) const {
    m_file.requireStillThere();
    if (m_header.recordBytes <= readBytes) {
        readWholeRecords(channels, firstSample, block);
        return;
    }
    for (int row = 0; row < block.channelCount; ++row)
        readInsideRecords(channels[row], firstSample, block.channel(row));
}

void EdfSource::readWholeRecords(std::span<const int> channels, qint64 firstSample,
                                 SignalBlock& block) const {
    const int perRecord = m_header.dataSignals[channels.front()].samplesPerRecord;
    const qint64 endSample = firstSample + block.sampleCount;
    const qint64 endRecord = (endSample + perRecord - 1) / perRecord;
    const qint64 batch = std::min(readBytes / m_header.recordBytes, endRecord - firstSample / perRecord);
    std::vector<char> bytes(batch * m_header.recordBytes);
    for (qint64 firstRecord = firstSample / perRecord; firstRecord < endRecord; firstRecord += batch) {
        const qint64 records = std::min(batch, endRecord - firstRecord);
        m_file.read(m_header.recordOffset(firstRecord),
                    std::span(bytes).first(records * m_header.recordBytes));
        for (qint64 record = 0; record < records; ++record) {
            const qint64 recordSample = (firstRecord + record) * perRecord;
            const qint64 from = std::max(firstSample, recordSample);
            const qint64 to = std::min(endSample, recordSample + perRecord);
            const char* start = bytes.data() + record * m_header.recordBytes +
                                (from - recordSample) * m_header.bytesPerSample;
            for (int row = 0; row < block.channelCount; ++row) {
                const EdfSignal& signal = m_header.dataSignals[channels[row]];
                decode(signal, start + signal.offsetInRecord,
                       block.channel(row).subspan(from - firstSample, to - from));
            }
        }
    }
}

void EdfSource::readInsideRecords(int channel, qint64 firstSample, std::span<float> values) const {
    const EdfSignal& signal = m_header.dataSignals[channel];
    std::vector<char> bytes;
    while (!values.empty()) {
        const qint64 inRecord = firstSample % signal.samplesPerRecord;
        const qint64 count = std::min<qint64>(std::ssize(values), signal.samplesPerRecord - inRecord);
        bytes.resize(count * m_header.bytesPerSample);
        m_file.read(m_header.recordOffset(firstSample / signal.samplesPerRecord) + signal.offsetInRecord +
                        inRecord * m_header.bytesPerSample,
                    bytes);
        decode(signal, bytes.data(), values.first(count));
        values = values.subspan(count);
        firstSample += count;
    }
}

void EdfSource::decode(const EdfSignal& signal, const char* bytes, std::span<float> values) const {
    if (signal.isStatus)
        decodeTriggers(bytes, values);
    else if (m_header.bytesPerSample == 3)
        decode24Bit(bytes, signal.gain(), signal.offset(), values);
    else
        decode16Bit(bytes, float(signal.gain()), float(signal.offset()), values);
}

} // namespace nasion
