#include "core/recording/write_edf.h"

#include "core/base/error.h"
#include "core/base/output_file.h"
#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "core/recording/edf_writer/annotation_signal.h"
#include "core/recording/edf_writer/edflib_file.h"
#include "core/recording/edf_writer/identification.h"
#include "core/recording/unit_repair.h"

namespace nasion {
namespace {

TimeSpan spanToWrite(const Recording& recording, const std::optional<TimeSpan>& clip) {
    if (recording.segments.empty())
        throw Error(Tr::tr("the recording holds no data to write"));
    const TimeSpan span = clip.value_or(recording.span()).intersection(recording.span());
    double dataSeconds = 0;
    for (const Segment& segment : recording.segmentsIn(span))
        dataSeconds += segment.span.intersection(span).durationSeconds;
    if (dataSeconds <= 0)
        throw Error(Tr::tr("the clip holds no data; the recording runs from 0 to %1 s")
                        .arg(recording.durationSeconds()));
    if (const double gapSeconds = span.durationSeconds - dataSeconds;
        gapSeconds > std::max(86400.0, 10 * dataSeconds))
        throw Error(Tr::tr("its gaps would become %1 of zeros; export a clip of each part instead")
                        .arg(formatDuration(gapSeconds)));
    return span;
}

class EdfExport {
public:
    EdfExport(const Recording& recording, const std::optional<TimeSpan>& clip, int bits)
        : m_recording(recording), m_layout(layOutRecords(recording, spanToWrite(recording, clip))),
          m_bits(bits) {
        const TimeSpan span = m_layout.span();
        if (clip && (std::abs(clip->onsetSeconds - span.onsetSeconds) > 1e-6 ||
                     std::abs(clip->endSeconds() - span.endSeconds()) > 1e-6))
            m_notes.append(Tr::tr("The clip runs from %1 to %2 s, to hold whole records of the recording.")
                               .arg(span.onsetSeconds, 0, 'g', 10)
                               .arg(span.endSeconds(), 0, 'g', 10));
        chooseStart();
        takeAnnotations(clip.has_value());
        markFilling();
        m_identification = identificationFields(recording, m_start, m_notes);
    }

    QStringList write(const QString& path, const Progress& progress) {
        std::vector<SignalScale> scales;
        for (const int channel : m_layout.channels) {
            if (const auto scale = statedScale(m_recording.channels[channel], m_bits))
                scales.push_back(*scale);
        }
        if (scales.size() < m_layout.channels.size() || !writeWith(path, scales, true, progress)) {
            scales = measuredScales(progress.part(0, 0.4));
            writeWith(path, scales, false, progress.part(0.4, 1));
        }
        noteChannels(scales);
        return m_notes;
    }

private:
    void chooseStart() {
        if (!m_recording.start.isValid())
            return;
        const QDateTime start = m_recording.start.addMSecs(std::llround(m_layout.span().onsetSeconds * 1000));
        if (start.date().year() >= 1985 && start.date().year() <= 2084)
            m_start = start;
        else
            m_notes.append(Tr::tr("EDF+ dates run from 1985 to 2084, so the start is written as unknown."));
    }

    void takeAnnotations(bool clipped) {
        const TimeSpan span = m_layout.span();
        int cutCount = 0;
        for (FileAnnotation annotation : m_recording.annotations) {
            if (clipped) {
                const TimeSpan inside = annotation.span.intersection(span);
                if (annotation.span.empty() ? !span.contains(annotation.span.onsetSeconds) : inside.empty())
                    continue;
                cutCount += int(inside.durationSeconds < annotation.span.durationSeconds - 1e-6);
                annotation.span = {inside.onsetSeconds - span.onsetSeconds, inside.durationSeconds};
            }
            m_annotations.push_back(std::move(annotation));
        }
        if (cutCount > 0)
            m_notes.append(Tr::tr("Annotations that were cut at the clip's ends: %1.").arg(cutCount));
    }

    /// EDFlib and MNE cannot read a file with gaps, so those are filled, which keeps every time true.
    void markFilling() {
        const TimeSpan span = m_layout.span();
        std::vector<TimeSpan> gaps = m_recording.gaps();
        gaps.push_back(TimeSpan::between(m_recording.durationSeconds(), span.endSeconds()));
        int count = 0;
        for (const TimeSpan& gap : gaps) {
            const TimeSpan inside = gap.intersection(span);
            if (inside.durationSeconds < 1e-6)
                continue;
            // MNE leaves spans under this name out of its filters and epochs.
            m_annotations.push_back(
                {{inside.onsetSeconds - span.onsetSeconds, inside.durationSeconds}, "BAD_ACQ_SKIP"});
            ++count;
        }
        std::ranges::stable_sort(m_annotations, {},
                                 [](const FileAnnotation& next) { return next.span.onsetSeconds; });
        if (count > 0)
            m_notes.append(Tr::tr("Gaps, filled with zeros and annotated BAD_ACQ_SKIP: %1.").arg(count));
    }

    std::vector<SignalScale> measuredScales(const Progress& progress) const {
        std::vector<SampleRange> ranges(m_layout.channels.size());
        forEachRecordBatch(m_recording, m_layout, progress, [&](const RecordBatch& batch, int) {
            for (std::size_t position = 0; position < batch.size(); ++position)
                ranges[position].include(batch[position]);
            return true;
        });
        std::vector<SignalScale> scales;
        for (std::size_t position = 0; position < ranges.size(); ++position)
            scales.push_back(fittedScale(channelAt(position), ranges[position], m_bits));
        return scales;
    }

    /// False when `strict` and a sample lies outside its scale.
    bool writeWith(const QString& path, const std::vector<SignalScale>& scales, bool strict,
                   const Progress& progress) {
        const QDateTime start = m_start.isValid() ? m_start : QDate(1985, 1, 1).startOfDay(Qt::UTC);
        AnnotationSignal text(m_annotations, m_layout, start.time().msec() * (edfUnitsPerSecond / 1000));
        EdflibFile::Header header{m_bits,          {}, text.bytesPerRecord(), m_layout.recordSeconds(), start,
                                  m_identification};
        std::size_t digitCount = 0;
        for (std::size_t position = 0; position < scales.size(); ++position) {
            const int samples = m_layout.samplesPerTick(channelAt(position)) * m_layout.ticksPerRecord;
            header.dataSignals.push_back({&channelAt(position), scales[position], samples});
            digitCount += samples;
        }
        EdflibFile file(path, header);
        const auto writeBatch = [&](const RecordBatch& batch, int recordCount) {
            for (int record = 0; record < recordCount; ++record) {
                std::vector<int> digits(digitCount);
                std::span<int> rest = digits;
                for (std::size_t position = 0; position < batch.size(); ++position) {
                    const std::size_t count = header.dataSignals[position].samplesPerRecord;
                    const auto values = std::span(batch[position]).subspan(record * count, count);
                    if (!scales[position].digitise(values, rest) && strict)
                        return false;
                    rest = rest.subspan(count);
                }
                file.writeRecord(std::move(digits), text.nextRecord());
            }
            return true;
        };
        if (!forEachRecordBatch(m_recording, m_layout, progress, writeBatch))
            return false;
        file.finish();
        m_notes += text.notes();
        return true;
    }

    void noteChannels(const std::vector<SignalScale>& scales) {
        QStringList coarser;
        QStringList renamed;
        int correctedCount = 0;
        for (std::size_t position = 0; position < scales.size(); ++position) {
            const Channel& channel = channelAt(position);
            const QString& label = channel.label;
            correctedCount += int(hasReinterpretedUnit(channel));
            if (scales[position].losesPrecision)
                coarser.append(label);
            if (QString::fromLatin1(headerAscii(label).left(16)) != label)
                renamed.append(label);
        }
        if (correctedCount > 0)
            m_notes.append(Tr::tr("Channels written with their corrected unit, not the header's: %1.")
                               .arg(correctedCount));
        if (!coarser.isEmpty())
            m_notes.append(Tr::tr("Rounded to fit %1 bits (a name that ends in .bdf gives 24): %2.")
                               .arg(QString::number(m_bits), coarser.join(", ")));
        if (!renamed.isEmpty())
            m_notes.append(Tr::tr("Labels changed to fit 16 ASCII characters: %1.").arg(renamed.join(", ")));
        if (const auto empty = m_recording.channels.size() - scales.size(); empty > 0)
            m_notes.append(Tr::tr("Channels with no samples, left out: %1.").arg(empty));
    }

    const Channel& channelAt(std::size_t position) const {
        return m_recording.channels[m_layout.channels[position]];
    }

    const Recording& m_recording;
    RecordLayout m_layout;
    int m_bits;
    QDateTime m_start;
    QByteArray m_identification;
    std::vector<FileAnnotation> m_annotations;
    QStringList m_notes;
};

} // namespace

QStringList writeEdf(const QString& path, const Recording& recording, const Progress& progress,
                     const std::optional<TimeSpan>& clip) {
    requireSafeOutput(path, recording.path);
    PendingFile pending(path);
    QStringList notes;
    try {
        const int bits = path.endsWith(".bdf", Qt::CaseInsensitive) ? 24 : 16;
        notes = EdfExport(recording, clip, bits).write(pending.path(), progress);
    } catch (const Error& problem) {
        throw Error(path, problem.message());
    }
    pending.commit();
    return notes;
}

} // namespace nasion
