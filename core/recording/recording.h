#pragma once

#include "core/base/signal_block.h"
#include "core/base/time_span.h"
#include "core/recording/channel.h"
#include "core/recording/condition.h"

#include <QDateTime>
#include <QStringList>

#include <memory>

namespace nasion {

/// Records that follow each other with no gap. Nothing is filtered or analysed across two segments.
struct Segment {
    TimeSpan span;
    qint64 firstRecord = 0;
    qint64 recordCount = 0;
};

/// An annotation that the recording's own file holds.
struct FileAnnotation {
    TimeSpan span;
    QString text;
    /// The label after "@@", if any.
    QString channel = {};
    bool outsideRecording = false;
};

/// Where a recording's samples come from. It is called from any thread.
class SampleSource {
public:
    virtual ~SampleSource() = default;

    /// Fills `block` with the file's physical values of channels of one rate. `firstSample` counts the
    /// stored samples, so gaps take no room.
    virtual void read(std::span<const int> channels, qint64 firstSample, SignalBlock& block) const = 0;
};

/// An open recording: a plain value whose copies share the file. Pass it on as const, and any thread can
/// read any time range.
struct Recording {
    /// Empty for a recording that exists only in memory.
    QString path;
    /// "EDF", "EDF+C", "BDF+D", ...
    QString format;
    /// The header's two identification fields, whole.
    QString patient;
    QString description;
    /// The clock at the first sample, held as UTC because EDF has no time zone. Invalid when unknown.
    QDateTime start;
    /// Tells recordings apart by their size, layout and a sample of their data; it holds no identity.
    QString fingerprint;

    std::vector<Channel> channels;
    double recordSeconds = 1;
    std::vector<Segment> segments;
    /// Sorted by onset.
    std::vector<FileAnnotation> annotations;
    /// What was repaired while reading.
    QStringList warnings;
    /// False while only the header has been read: there may still be gaps and annotations.
    bool indexed = true;
    std::shared_ptr<const SampleSource> source;
    /// The patient's age at the recording: the user's word, or else the header's. Unknown means an adult.
    std::optional<double> ageYears = {};
    /// What the annotations and the review's marks state, sorted by onset.
    std::vector<StatedCondition> conditions = {};

    /// From the first sample to the last, gaps included.
    double durationSeconds() const { return segments.empty() ? 0 : segments.back().span.endSeconds(); }
    TimeSpan span() const { return {0, durationSeconds()}; }
    std::vector<TimeSpan> gaps() const;
    double gapSeconds() const;
    /// The segments that have some of `span`.
    std::span<const Segment> segmentsIn(const TimeSpan& span) const;
    /// Whether the header says that the simulator made it.
    bool isSynthetic() const;

    /// `count` samples of channels of one rate, from sample `first` of the segment, in each channel's unit.
    /// Beyond the segment's ends the signal is mirrored, which gives filters room to settle.
    SignalBlock read(std::span<const int> channelIndices, const Segment& segment, qint64 first,
                     int count) const;
};

/// In a recording's description, this word marks it as synthetic.
inline const QString syntheticMark = QStringLiteral("Nasion_simulator");

/// Overrides of channels that the recording lacks are ignored.
Recording withOverrides(Recording recording, std::span<const ChannelOverride> overrides);

} // namespace nasion
