#include "core/analysis/coma/stretches.h"

#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/recording/labels/meaning.h"
#include "core/recording/quality/judge_signal.h"
#include "core/recording/read_signals.h"
#include "core/recording/screened_signals.h"
#include "core/signal/iir_filter.h"

namespace nasion {
namespace {

constexpr int stretchCandidates = 63;
constexpr int stretchMarginSeconds = 3;

struct StretchCandidate {
    TimeSpan span;
    SignalBlock block;
    /// How many series are disturbed; infinite when there is no signal at all.
    double artefact = 0;
};

/// The middles of `count` equal parts of 0 to `total`, or every index when there are no more than that.
std::vector<int> spreadIndices(int total, int count) {
    std::vector<int> indices(std::min(total, count));
    for (qint64 part = 0; part < std::ssize(indices); ++part)
        indices[part] = int((2 * part + 1) * total / (2 * std::ssize(indices)));
    return indices;
}

std::vector<TimeSpan> spreadSpans(const std::vector<TimeSpan>& spans, int count) {
    std::vector<TimeSpan> chosen;
    for (const int index : spreadIndices(int(spans.size()), count))
        chosen.push_back(spans[index]);
    return chosen;
}

/// At most `count` of the stretches that fit end to end into the regions, evenly spread.
std::vector<TimeSpan> stretchSlots(std::span<const TimeSpan> regions, int count) {
    std::vector<int> firstSlots{0};
    for (const TimeSpan& region : regions)
        firstSlots.push_back(firstSlots.back() + int(region.durationSeconds / stretchSeconds + 1e-6));
    std::vector<TimeSpan> spans;
    for (const int slot : spreadIndices(firstSlots.back(), count)) {
        const auto region = std::ranges::upper_bound(firstSlots, slot) - firstSlots.begin() - 1;
        spans.push_back(
            {regions[region].onsetSeconds + (slot - firstSlots[region]) * stretchSeconds, stretchSeconds});
    }
    return spans;
}

bool overlapsAnyStretch(const TimeSpan& span, std::span<const TimeSpan> others) {
    return std::ranges::any_of(
        others, [&](const TimeSpan& other) { return other.intersection(span).durationSeconds > 1e-3; });
}

const Segment& segmentOfStretch(const Recording& recording, const TimeSpan& span) {
    return *std::ranges::find_if(recording.segments, [&](const Segment& segment) {
        return segment.span.contains(span.centreSeconds());
    });
}

/// Every mark gives the stretch at its start; long marks give more while there are fewer than nine.
std::vector<TimeSpan> markedStretches(const Recording& recording, std::span<const TimeSpan> marks,
                                      QStringList& notes) {
    std::vector<TimeSpan> sorted(marks.begin(), marks.end());
    std::ranges::sort(sorted, {}, &TimeSpan::onsetSeconds);
    // A review may hold a copy of the file's own annotation.
    sorted.erase(std::unique(sorted.begin(), sorted.end()), sorted.end());
    std::vector<TimeSpan> starts;
    std::vector<TimeSpan> rests;
    double freeFrom = 0;
    int unusable = 0;
    for (const TimeSpan& mark : sorted) {
        const TimeSpan wanted =
            TimeSpan::between(std::max(mark.onsetSeconds, freeFrom),
                              std::max(mark.endSeconds(), mark.onsetSeconds + stretchSeconds));
        const std::size_t before = starts.size();
        for (const Segment& segment : recording.segmentsIn(wanted)) {
            const TimeSpan region = wanted.intersection(segment.span);
            if (region.durationSeconds < stretchSeconds - 1e-6)
                continue;
            starts.push_back({region.onsetSeconds, stretchSeconds});
            rests.push_back(TimeSpan::between(starts.back().endSeconds(), region.endSeconds()));
            freeFrom = region.endSeconds();
        }
        unusable += starts.size() == before;
    }
    if (unusable > 0)
        notes.append(
            Tr::tr("Marks left out, because they overlap another or lack 2 s of signal: %1.").arg(unusable));
    if (starts.size() > stretchesPerPatient)
        notes.append(Tr::tr("Nine of the %1 marked stretches were used, spread evenly.").arg(starts.size()));
    std::vector<TimeSpan> spans = spreadSpans(starts, stretchesPerPatient);
    std::ranges::copy(stretchSlots(rests, stretchesPerPatient - int(spans.size())),
                      std::back_inserter(spans));
    return spans;
}

SignalBlock middleStretch(SignalBlock block, const FilterCascade& filters = {}) {
    if (!filters.empty())
        filterZeroPhase(block, filters);
    return block.slice(stretchMarginSeconds * stretchRateHz, stretchSamples);
}

double disturbedSeries(const Recording& recording, std::span<const Derivation> derivations,
                       const TimeSpan& span) {
    constexpr int reachSeconds = 2;
    const QualityMap map = judgeSpan(recording, channelsUsedBy(derivations),
                                     segmentOfStretch(recording, span), span, reachSeconds);
    const auto countWith = [&](Faults faults) {
        return std::ranges::count_if(
            derivations, [&](const Derivation& series) { return map.of(series, span).testAnyFlags(faults); });
    };
    if (countWith(faults::technical) == std::ssize(derivations))
        return INFINITY;
    return double(countWith(Screening().heeded));
}

StretchCandidate readStretch(const Recording& recording, std::span<const Derivation> derivations,
                             const TimeSpan& span, double highHz) {
    SignalBlock block = readDerivations(recording, derivations, segmentOfStretch(recording, span),
                                        span.widened(stretchMarginSeconds), stretchRateHz);
    // The filters would carry some of the neighbouring signal into a dead stretch.
    const SignalBlock unfiltered = middleStretch(block);
    bool dead = true;
    for (int row = 0; row < unfiltered.channelCount; ++row)
        dead = dead && isFlat(unfiltered.channel(row));
    if (dead || !asMatrix(block).allFinite())
        return {span, {}, INFINITY};

    FilterCascade filters = butterworthHighPass(2, 1, stretchRateHz);
    for (const double mainsHz : {50, 60})
        std::ranges::copy(notchFilter(mainsHz, 2, stretchRateHz), std::back_inserter(filters));
    filterZeroPhase(block, filters);
    const FilterCascade lowPass =
        highHz < stretchFullBandHz ? butterworthLowPass(4, highHz, stretchRateHz) : FilterCascade();
    return {span, middleStretch(std::move(block), lowPass), disturbedSeries(recording, derivations, span)};
}

/// Clean ones spread evenly; when they are too few, the least disturbed of the others as well.
std::vector<StretchCandidate> cleanestStretches(std::vector<StretchCandidate> candidates, int wanted,
                                                QStringList& notes) {
    // Stable, so the clean ones stay in the order of time.
    std::ranges::stable_sort(candidates, {}, &StretchCandidate::artefact);
    const int cleanCount = int(std::ranges::count(candidates, 0.0, &StretchCandidate::artefact));
    const int disturbedCount = std::clamp(wanted - cleanCount, 0, int(candidates.size()) - cleanCount);
    if (disturbedCount > 0)
        notes.append(Tr::tr("Too few clean stretches were found; stretches that may hold artefacts: %1.")
                         .arg(disturbedCount));
    std::vector<StretchCandidate> chosen;
    for (const int index : spreadIndices(cleanCount + disturbedCount, wanted))
        chosen.push_back(std::move(candidates[index]));
    return chosen;
}

} // namespace

bool marksStretch(const QString& text) {
    return meaningOf(text).says(Concept::Stretch);
}

Recording withStretchMarks(Recording recording, const Review& review) {
    for (const Event& event : reviewEvents(review))
        if (marksStretch(event.label))
            recording.annotations.push_back({event.span, event.label});
    std::ranges::stable_sort(recording.annotations, {},
                             [](const FileAnnotation& annotation) { return annotation.span.onsetSeconds; });
    return recording;
}

std::vector<TimeSpan> stretchMarksIn(const Recording& recording) {
    std::vector<TimeSpan> marks;
    for (const FileAnnotation& annotation : recording.annotations)
        if (marksStretch(annotation.text))
            marks.push_back(annotation.span);
    return marks;
}

Stretches pickStretches(const Recording& recording, std::span<const Derivation> derivations,
                        std::span<const TimeSpan> marks, double highHz, const Progress& progress) {
    Stretches result;
    std::vector<StretchCandidate> chosen;
    const std::vector<TimeSpan> marked = markedStretches(recording, marks, result.notes);
    for (const TimeSpan& span : marked) {
        StretchCandidate stretch = readStretch(recording, derivations, span, highHz);
        if (std::isfinite(stretch.artefact))
            chosen.push_back(std::move(stretch));
    }
    result.markedCount = int(chosen.size());
    if (chosen.size() < marked.size())
        result.notes.append(Tr::tr("Marked stretches left out, because they hold no signal: %1.")
                                .arg(marked.size() - chosen.size()));

    if (result.markedCount < stretchesPerPatient) {
        std::vector<TimeSpan> regions;
        std::ranges::transform(recording.segments, std::back_inserter(regions), &Segment::span);
        std::vector<TimeSpan> spans = stretchSlots(regions, stretchCandidates);
        std::erase_if(spans, [&](const TimeSpan& span) { return overlapsAnyStretch(span, marked); });
        std::vector<StretchCandidate> candidates(spans.size());
        parallelFor(int(spans.size()), [&](int index) {
            progress.report(double(index) / stretchCandidates);
            candidates[index] = readStretch(recording, derivations, spans[index], highHz);
        });
        std::erase_if(candidates,
                      [](const StretchCandidate& stretch) { return std::isinf(stretch.artefact); });
        std::ranges::move(
            cleanestStretches(std::move(candidates), stretchesPerPatient - result.markedCount, result.notes),
            std::back_inserter(chosen));
    }

    std::ranges::sort(chosen, {}, [](const StretchCandidate& stretch) { return stretch.span.onsetSeconds; });
    result.microvolts.resize(std::ssize(chosen), std::ssize(derivations) * stretchSamples);
    for (const StretchCandidate& stretch : chosen) {
        std::ranges::copy(stretch.block.values, rowSpan(result.microvolts, std::ssize(result.spans)).begin());
        result.spans.push_back(stretch.span);
    }
    return result;
}

} // namespace nasion
