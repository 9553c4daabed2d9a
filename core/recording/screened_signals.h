#pragma once

#include "core/recording/derivation.h"
#include "core/recording/quality/faults.h"

namespace nasion {

/// What is done to signals before they are measured.
struct Screening {
    /// The edges of a Hamming band-pass; 0 leaves a side open.
    double lowHz = 0;
    double highHz = 0;
    bool rejectArtefact = true;
    /// What is rejected then.
    Faults heeded = faults::leftOut | Fault::Blink;

    /// With less of the signal clean, it must be relaxed.
    double neededShare() const;
    /// It first keeps what came from the resting patient, and then all.
    Screening relaxed() const;
    bool operator==(const Screening&) const = default;
};

/// The recording with those EEG channels marked bad that are flat or hold no numbers in most of `span`.
/// With `rejectArtefact`, so are a few that hold artefact most of the time. Each adds to `warnings`.
Recording withBrokenChannelsMarked(Recording recording, const TimeSpan& span, bool rejectArtefact,
                                   QStringList& warnings);

/// With less of the signal clean, a measure is taken with the artefact left in, and warns of that.
constexpr double leastCleanShare = 0.1;
QString artefactKeptWarning(Faults stillLeftOut = {});

/// Samples `first` up to, but without, `end`.
struct SampleSpan {
    int first = 0;
    int end = 0;

    int count() const { return end - first; }
    SampleSpan intersection(const SampleSpan& other) const {
        const int from = std::max(first, other.first);
        return {from, std::max(from, std::min(end, other.end))};
    }
};

struct ScreenedPiece {
    /// Filtered, with a row for each derivation. It overlaps its neighbours, but never leaves the span.
    SignalBlock microvolts;
    /// The samples that this piece answers for.
    SampleSpan own;
    /// The longest ranges that hold no artefact.
    std::vector<SampleSpan> clean;
    /// How many samples of the span lie before the block, since the last gap.
    qint64 samplesBefore = 0;
    /// Why its own samples are not all clean.
    Faults leftOutFor = {};
};

/// A span of any length as pieces of about a minute, which any thread can read.
class ScreenedSignals {
public:
    /// Signals above `highestRateHz` are resampled to it. Pieces overlap by `contextSeconds` on each side.
    /// Throws when the span holds no signal or the band is impossible.
    ScreenedSignals(Recording recording, std::vector<Derivation> derivations, const TimeSpan& span,
                    const Screening& screening, double highestRateHz, int contextSeconds);

    double rateHz() const { return m_rateHz; }
    /// The signal in the span, without gaps, and its longest unbroken part.
    double seconds() const { return double(m_sampleCount) / m_rateHz; }
    qint64 longestSampleCount() const { return m_longestSampleCount; }

    int pieceCount() const { return int(m_places.size()); }
    ScreenedPiece read(int piece) const;

private:
    /// In samples from the segment's start.
    struct Place {
        Segment segment;
        qint64 spanFirst = 0, spanEnd = 0, first = 0, end = 0;
    };

    /// For each second that the span has a part of.
    std::vector<Faults> faultsOfSeconds(const Segment& segment, const TimeSpan& span) const;

    Recording m_recording;
    std::vector<Derivation> m_derivations;
    Faults m_heeded;
    int m_contextSeconds;
    double m_rateHz = 0;
    std::vector<float> m_taps;
    std::vector<Place> m_places;
    qint64 m_sampleCount = 0;
    qint64 m_longestSampleCount = 0;
};

} // namespace nasion
