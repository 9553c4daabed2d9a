#include "core/recording/edf/edf_index.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/recording/edf/edf_annotations.h"
#include "core/recording/edf/edf_limits.h"

#include <algorithm>

namespace nasion {
namespace {

class EdfIndexer {
public:
    explicit EdfIndexer(const EdfSource& source) : m_file(source.file()), m_header(source.header()) {
        for (const EdfSignal& signal : m_header.dataSignals)
            m_mostSamples = std::max(m_mostSamples, signal.samplesPerRecord);
    }

    void addRecord(qint64 record) {
        std::optional<double> stampSeconds;
        for (const EdfSignal& signal : m_header.annotationSignals) {
            const qint64 size = qint64(signal.samplesPerRecord) * m_header.bytesPerSample;
            if (size > edfLimits::annotationBytesPerRecord)
                refuse(Tr::tr("an annotation signal is above the limit of %1 MB in a record")
                           .arg(edfLimits::annotationBytesPerRecord >> 20));
            m_bytes.resize(size);
            m_file.read(m_header.recordOffset(record) + signal.offsetInRecord, m_bytes);
            const auto parsed = parseAnnotationLists(
                m_bytes, [this](FileAnnotation found) { addAnnotation(std::move(found)); });
            m_malformedCount += parsed.malformedCount;
            if (!stampSeconds)
                stampSeconds = parsed.stampSeconds;
        }
        if (m_mostSamples > 0)
            placeRecord(record, stampSeconds);
    }

    EdfIndex finish() {
        const double endSeconds = m_index.segments.empty() ? 0 : m_index.segments.back().span.endSeconds();
        int outsideCount = 0;
        for (FileAnnotation& annotation : m_index.annotations) {
            annotation.span.onsetSeconds = sinceFirstSample(annotation.span.onsetSeconds);
            annotation.outsideRecording = endSeconds > 0 && !annotation.span.touches({0, endSeconds});
            outsideCount += int(annotation.outsideRecording);
        }
        std::ranges::stable_sort(m_index.annotations, {}, [](const FileAnnotation& annotation) {
            return annotation.span.onsetSeconds;
        });

        const auto warn = [this](qint64 count, const QString& text) {
            if (count > 0)
                m_index.warnings.append(text.arg(count));
        };
        warn(m_malformedCount, Tr::tr("Malformed annotations were skipped: %1."));
        warn(outsideCount, Tr::tr("Annotations that lie outside the recording: %1."));
        warn(m_unstampedCount, Tr::tr("Records with no time stamp, taken to follow the one before: %1."));
        warn(m_backwardCount,
             Tr::tr("Records whose time stamp goes back, taken to follow the one before: %1."));
        if (!m_header.format.endsWith("+D"))
            warn(std::ssize(m_index.segments) - 1,
                 Tr::tr("Marked continuous, but its time stamps show gaps: %1."));
        return std::move(m_index);
    }

private:
    [[noreturn]] void refuse(const QString& cause) const { throw Error(m_file.path(), cause); }

    /// Rounded to the nanosecond, so that 0.749 - 0.7 is 0.049.
    double sinceFirstSample(double seconds) const {
        return std::round((seconds - m_index.firstStampSeconds) * 1e9) / 1e9;
    }

    void addAnnotation(FileAnnotation annotation) {
        m_textBytes += annotation.text.size();
        if (std::ssize(m_index.annotations) >= edfLimits::annotationCount)
            refuse(Tr::tr("it has more annotations than the limit of %1").arg(edfLimits::annotationCount));
        if (m_textBytes > edfLimits::annotationTextBytes)
            refuse(Tr::tr("its annotations' text is above the limit of %1 MB")
                       .arg(edfLimits::annotationTextBytes >> 20));
        m_index.annotations.push_back(std::move(annotation));
    }

    void placeRecord(qint64 record, std::optional<double> stampSeconds) {
        std::vector<Segment>& segments = m_index.segments;
        m_unstampedCount += int(!stampSeconds);
        if (segments.empty()) {
            m_index.firstStampSeconds = stampSeconds.value_or(0);
            segments.emplace_back();
        } else if (stampSeconds) {
            const double onsetSeconds = sinceFirstSample(*stampSeconds);
            const double lateSeconds = onsetSeconds - segments.back().span.endSeconds();
            const double halfSampleSeconds = m_header.recordSeconds / m_mostSamples / 2;
            if (lateSeconds > halfSampleSeconds)
                segments.push_back({{onsetSeconds, 0}, record, 0});
            m_backwardCount += int(lateSeconds < -halfSampleSeconds);
        }
        Segment& segment = segments.back();
        segment.span.durationSeconds = double(++segment.recordCount) * m_header.recordSeconds;
        if (std::ssize(segments) - 1 > edfLimits::gapCount)
            refuse(Tr::tr("it has more gaps than the limit of %1").arg(edfLimits::gapCount));
        if (segment.span.endSeconds() > edfLimits::durationSeconds)
            refuse(Tr::tr("the duration is above the limit of %1 s").arg(qint64(edfLimits::durationSeconds)));
    }

    const PositionalFile& m_file;
    const EdfHeader& m_header;
    EdfIndex m_index;
    std::string m_bytes;
    int m_mostSamples = 0;
    qint64 m_textBytes = 0, m_malformedCount = 0, m_unstampedCount = 0, m_backwardCount = 0;
};

} // namespace

EdfIndex indexEdf(const EdfSource& source, const Progress& progress) {
    source.file().requireStillThere();
    EdfIndexer indexer(source);
    const qint64 recordCount = source.header().recordCount;
    for (qint64 record = 0; record < recordCount; ++record) {
        progress.throwIfCancelled();
        if (record % 4096 == 0)
            progress.report(double(record) / double(recordCount));
        indexer.addRecord(record);
    }
    return indexer.finish();
}

} // namespace nasion
