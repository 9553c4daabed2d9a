#include "core/study/spike/trial_labels.h"

#include "core/analysis/spike/criteria.h"

namespace nasion {
namespace {

/// A person's mark, and a finding's peak, may lie this far from the wave that they mean.
constexpr double markSlackSeconds = 0.15;
constexpr double peakSlackSeconds = 0.1;
/// What a person marked is rare, and the only real thing of its class.
constexpr float markedWeight = 5;

PatternClass classByRules(const Candidate& candidate) {
    const Mimic mimic = mimicOf(candidate);
    if (mimic == Mimic::None)
        return BackgroundPattern;
    return mimic == Mimic::Blink || mimic == Mimic::EyeMovement ? BlinkPattern : NoisePattern;
}

float pointedMicrovolts(const Candidate& candidate) {
    return std::abs(candidate.microvolts) * std::sqrt(std::max(0.05F, candidate[Cue::Pointedness]));
}

void applyMark(Trial& trial, const PatternMark& mark) {
    const std::vector<Candidate>& candidates = trial.candidates;
    const auto indexAt = [&](double seconds) {
        return std::ranges::lower_bound(candidates, seconds, {}, &Candidate::seconds) - candidates.begin();
    };
    const TimeSpan span = mark.span.widened(markSlackSeconds);
    const auto first = indexAt(span.onsetSeconds);
    const auto end = indexAt(span.endSeconds());
    const bool brief = mark.span.durationSeconds <= 1;
    if (mark.patternClass != EpileptiformPattern) {
        for (auto index = first; index < end; ++index)
            trial.labels[index] = {mark.patternClass, brief ? markedWeight : 1, true};
        return;
    }
    // The mark means the largest pointed wave under it, or in a run each one that leads its neighbours.
    float largest = 0;
    for (auto index = first; index < end; ++index)
        largest = std::max(largest, pointedMicrovolts(candidates[index]));
    for (auto index = first; index < end; ++index) {
        const float own = pointedMicrovolts(candidates[index]);
        bool leads = own >= (brief ? 1 : 0.5F) * largest;
        for (auto other = std::max(first, indexAt(candidates[index].seconds - 0.2));
             other < std::min(end, indexAt(candidates[index].seconds + 0.2)); ++other)
            leads = leads && own >= pointedMicrovolts(candidates[other]);
        if (leads)
            trial.labels[index] = {EpileptiformPattern, brief ? markedWeight : 1, true};
    }
}

/// Nothing when the candidate has nothing to do with the discharge.
std::optional<Trial::Label> labelNear(const Candidate& candidate, const PlantedDischarge& discharge,
                                      const ScalpLayout& layout) {
    const double after = candidate.seconds - discharge.peakSeconds.back();
    if (candidate.seconds < discharge.peakSeconds.front() - 0.3 || after > 0.7)
        return std::nullopt;
    const auto row = std::ranges::find(layout.electrodes, candidate.electrode) - layout.electrodes.begin();
    const auto [lowest, highest] = std::ranges::minmax(discharge.seenField);
    const float share =
        discharge.seenField[row] / std::max(-lowest, highest) * (candidate.microvolts < 0 ? -1.0F : 1.0F);
    const auto isAtPeak = [&](double peak) { return std::abs(candidate.seconds - peak) <= 0.028; };
    if (share >= 0.6F && std::ranges::any_of(discharge.peakSeconds, isAtPeak))
        return Trial::Label{EpileptiformPattern, discharge.weight / float(discharge.peakSeconds.size())};
    // The slow wave must not be a second finding. Nearer phases merge with the peak, whatever they score.
    if (after > 0.15 && std::abs(share) >= 0.4F)
        return Trial::Label{BackgroundPattern, 0.5F * discharge.weight};
    return Trial::Label();
}

} // namespace

void labelFromMarks(Trial& trial, const RecordingMarks& marks, const TimeSpan& span) {
    trial.freeSeconds = marks.freeOfDischarges ? span.durationSeconds : 0;
    std::vector<TimeSpan> unknown = marks.seizures;
    for (const PatternMark& mark : marks.marks) {
        if (mark.patternClass != EpileptiformPattern || !span.touches(mark.span))
            continue;
        unknown.push_back(mark.span.widened(0.6));
        if (span.contains(mark.span.centreSeconds()))
            trial.targets.push_back(mark.span.widened(markSlackSeconds));
    }
    for (const Candidate& candidate : trial.candidates) {
        // Few people mark every discharge, so where there are any, a wave that looks like one is left out.
        const bool doubtful = !marks.freeOfDischarges && criteriaMet(candidate).count() >= 4 &&
                              candidate[Cue::Height] >= 3 && mimicOf(candidate) == Mimic::None;
        const auto covers = [&](const TimeSpan& stretch) { return stretch.contains(candidate.seconds); };
        trial.labels.push_back(
            {doubtful || std::ranges::any_of(unknown, covers) ? -1 : classByRules(candidate)});
    }
    // Discharges last: they stand, even inside a stretch that is marked as artefact.
    for (const bool discharges : {false, true}) {
        for (const PatternMark& mark : marks.marks) {
            if ((mark.patternClass == EpileptiformPattern) == discharges && span.touches(mark.span))
                applyMark(trial, mark);
        }
    }
}

void labelFromPlanting(Trial& trial, const Planter& planter, const ScalpLayout& layout) {
    const bool check = trial.kind != Trial::Planted;
    std::vector<Candidate> kept;
    for (const Candidate& candidate : trial.candidates) {
        std::optional<Trial::Label> label;
        for (const PlantedMimic& mimic : planter.mimics) {
            if (mimic.span.contains(candidate.seconds))
                label = {mimic.patternClass, mimic.weight};
        }
        // In a run, the next discharge outweighs the slow wave of the one before.
        for (const PlantedDischarge& discharge : planter.discharges) {
            const auto near = labelNear(candidate, discharge, layout);
            const bool upon = candidate.seconds > discharge.peakSeconds.front() - 0.1;
            if (near && (upon || !label) && !(label && label->patternClass == EpileptiformPattern))
                label = near;
        }
        if (label && (check || label->patternClass >= 0)) {
            kept.push_back(candidate);
            trial.labels.push_back(check ? Trial::Label() : *label);
        }
    }
    trial.candidates = std::move(kept);
    if (check) {
        for (const PlantedDischarge& discharge : planter.discharges)
            trial.targets.push_back(TimeSpan{discharge.peakSeconds.front(), 0}.widened(peakSlackSeconds));
    }
}

} // namespace nasion
