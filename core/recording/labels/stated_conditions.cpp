#include "core/recording/labels/stated_conditions.h"

#include "core/recording/electrodes.h"
#include "core/recording/labels/meaning.h"

#include <QRegularExpression>

#include <array>
#include <cmath>
#include <map>

namespace nasion {
namespace {

/// How long a condition holds when its label has no duration, in seconds.
struct Holding {
    /// Before and after an instant.
    double before = 0, after = 0;
    /// After a start that has no end, and after an instant that goes on from another.
    double afterStart = 0, afterRepeat = 0;
    /// An end that comes later than this belongs to something else.
    double longest = 0;
    /// How long the EEG takes to return to rest.
    double afterEffect = 0;
};

const Holding& holdingOf(Condition condition) {
    // Nobody notes the moment of dozing off, and sleep read as waking is called slow, so "awake" is brief.
    static constexpr auto table = std::to_array<Holding>({
        {1, 1, 10, 1, 3600},        // Artefact
        {0, 10, 10, 10, 600},       // Calibration
        {0, 180, 180, 60, 600, 90}, // Hyperventilation
        {0, 10, 60, 10, 900},       // Photic
        {0, 300, 300, 300, 600},    // EyesOpen
        {0, 300, 300, 300, 600},    // EyesClosed
        {0, 120, 120, 120, 600},    // Awake
        {0, 120, 120, 120, 600},    // Drowsy
        {0, 600, 600, 600, 3600},   // Asleep
    });
    return table.at(std::size_t(condition));
}

/// The states that cannot hold together with this one.
std::vector<Condition> rivalsOf(Condition condition) {
    using enum Condition;
    for (std::vector<Condition> group :
         {std::vector{EyesOpen, EyesClosed}, std::vector{Awake, Drowsy, Asleep}}) {
        if (std::erase(group, condition) > 0)
            return group;
    }
    return {};
}

std::optional<Condition> conditionOf(Concept what) {
    static const std::map<Concept, Condition> conditions{
        {Concept::Calibration, Condition::Calibration},
        {Concept::ImpedanceCheck, Condition::Calibration},
        {Concept::Hyperventilation, Condition::Hyperventilation},
        {Concept::Photic, Condition::Photic},
        {Concept::EyesOpen, Condition::EyesOpen},
        {Concept::EyesClosed, Condition::EyesClosed},
        {Concept::Awake, Condition::Awake},
        {Concept::Drowsy, Condition::Drowsy},
        {Concept::Asleep, Condition::Asleep}};
    if (conceptKind(what) == ConceptKind::Artefact)
        return Condition::Artefact;
    const auto found = conditions.find(what);
    return found == conditions.end() ? std::nullopt : std::optional(found->second);
}

/// What one label does to one condition.
struct Cause {
    Condition condition;
    Mention::Phase phase;
    /// For a statement that names none itself.
    QStringList channels = {};
};

/// Those that the label names, as in "pop T3". The eyes reach only the front of the head.
QStringList electrodesSpoiltBy(const QString& label, const Meaning& meaning) {
    static const QRegularExpression name(R"((?<![A-Za-z0-9])[A-Za-z]{1,2}(\d{1,2}|[zZ])(?![A-Za-z0-9]))");
    QStringList electrodes;
    for (const QRegularExpressionMatch& match : name.globalMatch(label)) {
        if (const Electrode* electrode = findElectrode(match.captured()); electrode && electrode->onScalp)
            electrodes.append(electrode->name);
    }
    const bool eyesAlone = std::ranges::all_of(meaning.mentions, [](const Mention& one) {
        return one.what == Concept::Blink || one.what == Concept::EyeMovement ||
               conceptKind(one.what) != ConceptKind::Artefact;
    });
    if (!electrodes.isEmpty() || !eyesAlone)
        return electrodes;
    return {"Fp1", "Fpz", "Fp2", "AF7", "AF3", "AFz", "AF4", "AF8", "F7", "F3", "Fz", "F4", "F8"};
}

std::vector<Cause> causesIn(const QString& label) {
    const Meaning meaning = meaningOf(label);
    // "Seizure with muscle artefact" is a finding, and must hide nothing.
    if (meaning.says(ConceptKind::Abnormality) || meaning.has(Concept::Seizure, Mention::Doubted))
        return {};
    std::vector<Cause> causes;
    for (const Mention& mention : meaning.mentions) {
        const auto condition = conditionOf(mention.what);
        if (!condition || std::ranges::count(causes, *condition, &Cause::condition) > 0)
            continue;
        if (condition == Condition::Artefact) {
            if (mention.isPresent())
                causes.push_back({*condition, mention.phase, electrodesSpoiltBy(label, meaning)});
        } else if (meaning.isProse()) {
            continue;
        } else if (mention.stance == Mention::Affirmed) {
            causes.push_back({*condition, mention.phase});
        } else if (mention.stance == Mention::Denied && conceptKind(mention.what) == ConceptKind::State) {
            causes.push_back({*condition, Mention::End});
        }
    }
    return causes;
}

/// Follows one condition on one set of channels, through statements that come in the order of their onsets.
class ConditionTrack {
public:
    explicit ConditionTrack(Condition condition) : m_condition(condition), m_holding(holdingOf(condition)) {}

    void hear(const TimeSpan& span, Mention::Phase phase, bool byReviewer) {
        const double at = span.onsetSeconds;
        if (phase == Mention::End || phase == Mention::After) {
            const bool begun = end(at) || at - m_lastOnsetSeconds <= m_holding.longest;
            if (m_holding.afterEffect > 0 && phase == Mention::After)
                add({at, std::max(span.durationSeconds, m_holding.afterEffect / 3)}, byReviewer);
            else if (m_holding.afterEffect > 0 && !begun)
                addWithAfterEffect(TimeSpan::between(at - m_holding.after, at), byReviewer);
            return;
        }
        m_lastOnsetSeconds = at;
        // Some systems give every instant one sample or one second.
        const bool lasts = m_condition == Condition::Artefact && phase == Mention::Whole
                               ? !span.empty()
                               : span.durationSeconds > 1;
        if (lasts) {
            addWithAfterEffect(span, byReviewer);
            return;
        }
        if (phase == Mention::Start)
            m_startSeconds = at;
        const bool repeats = !m_guesses.empty() && at <= m_guesses.back().span.endSeconds();
        const double seconds = phase == Mention::Start ? m_holding.afterStart
                               : repeats               ? m_holding.afterRepeat
                                                       : m_holding.after;
        m_guesses.push_back(
            {TimeSpan::between(at - (phase == Mention::Start ? 0 : m_holding.before), at + seconds),
             byReviewer});
    }

    /// Returns whether something was going on.
    bool end(double at) {
        if (m_guesses.empty())
            return false;
        const bool started = at - m_startSeconds <= m_holding.longest;
        const double from = started ? m_startSeconds : m_guesses.back().span.onsetSeconds;
        const bool paired =
            started || at - from <= (m_condition == Condition::Artefact ? 60 : m_holding.longest);
        if (paired)
            addWithAfterEffect(TimeSpan::between(from, at), m_guesses.back().byReviewer);
        keepGuesses(at);
        return paired;
    }

    /// Sorted and apart.
    std::vector<TimeSpan> spans(bool byReviewer) {
        keepGuesses(INFINITY);
        std::vector<TimeSpan>& all = m_spans[byReviewer ? 1 : 0];
        std::ranges::sort(all, {}, &TimeSpan::onsetSeconds);
        std::vector<TimeSpan> merged;
        for (const TimeSpan& span : all) {
            if (merged.empty() || span.onsetSeconds > merged.back().endSeconds() + 1e-6)
                merged.push_back(span);
            else if (span.endSeconds() > merged.back().endSeconds())
                merged.back() = TimeSpan::between(merged.back().onsetSeconds, span.endSeconds());
        }
        return merged;
    }

private:
    struct Guess {
        TimeSpan span;
        bool byReviewer;
    };

    void add(const TimeSpan& span, bool byReviewer) { m_spans[byReviewer ? 1 : 0].push_back(span); }
    void addWithAfterEffect(const TimeSpan& span, bool byReviewer) {
        add({span.onsetSeconds, span.durationSeconds + m_holding.afterEffect}, byReviewer);
    }

    void keepGuesses(double untilSeconds) {
        for (const Guess& guess : std::exchange(m_guesses, {}))
            addWithAfterEffect(
                TimeSpan::between(guess.span.onsetSeconds, std::min(guess.span.endSeconds(), untilSeconds)),
                guess.byReviewer);
        m_startSeconds = -INFINITY;
    }

    Condition m_condition;
    const Holding& m_holding;
    /// Of instants, until an end says better.
    std::vector<Guess> m_guesses;
    double m_startSeconds = -INFINITY;
    double m_lastOnsetSeconds = -INFINITY;
    std::array<std::vector<TimeSpan>, 2> m_spans;
};

/// Both are sorted and apart.
std::vector<TimeSpan> spansWithout(std::span<const TimeSpan> spans, std::span<const TimeSpan> holes) {
    std::vector<TimeSpan> rest;
    for (TimeSpan span : spans) {
        for (; !holes.empty() && holes.front().onsetSeconds < span.endSeconds(); holes = holes.subspan(1)) {
            const TimeSpan& hole = holes.front();
            if (hole.endSeconds() <= span.onsetSeconds)
                continue;
            rest.push_back(TimeSpan::between(span.onsetSeconds, hole.onsetSeconds));
            span = TimeSpan::between(hole.endSeconds(), span.endSeconds());
            if (span.empty())
                break;
        }
        rest.push_back(span);
    }
    std::erase_if(rest, [](const TimeSpan& span) { return span.empty(); });
    return rest;
}

class ConditionTracks {
public:
    void hear(const Statement& statement, std::span<const Cause> causes, bool byReviewer) {
        for (const Cause& cause : causes) {
            const bool begins = cause.phase == Mention::Whole || cause.phase == Mention::Start;
            for (const Condition rival : begins ? rivalsOf(cause.condition) : std::vector<Condition>())
                track(rival).end(statement.span.onsetSeconds);
            // Only an artefact is a matter of channels, whichever trace the mark was put on.
            const QStringList channels = cause.condition != Condition::Artefact ? QStringList()
                                         : statement.channels.isEmpty()         ? cause.channels
                                                                                : statement.channels;
            track(cause.condition, channels).hear(statement.span, cause.phase, byReviewer);
        }
    }

    std::vector<StatedCondition> conditionsIn(const TimeSpan& whole) {
        std::vector<StatedCondition> conditions;
        for (auto& [key, one] : m_tracks) {
            std::vector<TimeSpan> inFile = one.spans(false);
            for (const Condition rival : rivalsOf(key.first))
                inFile = spansWithout(inFile, track(rival).spans(true));
            for (const bool byReviewer : {false, true}) {
                for (const TimeSpan& span : byReviewer ? one.spans(true) : inFile) {
                    if (const TimeSpan inside = span.intersection(whole); !inside.empty())
                        conditions.push_back({key.first, inside, key.second, byReviewer});
                }
            }
        }
        std::ranges::stable_sort(conditions, {},
                                 [](const StatedCondition& stated) { return stated.span.onsetSeconds; });
        return conditions;
    }

private:
    ConditionTrack& track(Condition condition, const QStringList& channels = {}) {
        return m_tracks.try_emplace({condition, channels}, condition).first->second;
    }

    std::map<std::pair<Condition, QStringList>, ConditionTrack> m_tracks;
};

} // namespace

bool bearsOnConditions(const QString& label) {
    return !causesIn(label).empty();
}

std::vector<StatedCondition> statedConditions(const Recording& recording,
                                              std::span<const Statement> byReviewer) {
    struct Heard {
        Statement statement;
        const std::vector<Cause>* causes;
        bool byReviewer;
    };
    std::map<QString, std::vector<Cause>> causesByLabel;
    std::vector<Heard> heard;
    const auto listen = [&](Statement statement, bool fromReviewer) {
        const auto [entry, isNew] = causesByLabel.try_emplace(statement.label);
        if (isNew)
            entry->second = causesIn(statement.label);
        if (!entry->second.empty())
            heard.push_back({std::move(statement), &entry->second, fromReviewer});
    };
    for (const FileAnnotation& annotation : recording.annotations)
        listen({annotation.span, annotation.text, annotation.channel.split(',', Qt::SkipEmptyParts)}, false);
    for (const Statement& statement : byReviewer)
        listen(statement, true);
    std::ranges::stable_sort(heard, {}, [](const Heard& one) { return one.statement.span.onsetSeconds; });

    ConditionTracks tracks;
    for (const Heard& one : heard)
        tracks.hear(one.statement, *one.causes, one.byReviewer);
    return tracks.conditionsIn(recording.span());
}

} // namespace nasion
