#pragma once

#include "core/recording/edf/edf_header.h"
#include "core/recording/recording.h"

namespace nasion {

/// The samples of an EDF or BDF file.
class EdfSource : public SampleSource {
public:
    explicit EdfSource(const QString& path) : m_file(path), m_header(readEdfHeader(m_file)) {}

    const PositionalFile& file() const { return m_file; }
    const EdfHeader& header() const { return m_header; }
    QString fingerprint() const;

    void read(std::span<const int> channels, qint64 firstSample, SignalBlock& block) const override;

private:
    void readWholeRecords(std::span<const int> channels, qint64 firstSample, SignalBlock& block) const;
    void readInsideRecords(int channel, qint64 firstSample, std::span<float> values) const;
    void decode(const EdfSignal& signal, const char* bytes, std::span<float> values) const;

    PositionalFile m_file;
    EdfHeader m_header;
};

} // namespace nasion
