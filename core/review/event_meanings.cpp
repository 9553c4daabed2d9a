#include "core/review/event_meanings.h"

#include "core/base/tr.h"
#include "core/recording/labels/meaning.h"

#include <QHash>

namespace nasion {

std::vector<Event> seizuresAmong(std::span<const Event> events) {
    QHash<QString, std::optional<Mention::Phase>> phases;
    std::vector<Event> mentioned;
    for (const Event& event : events) {
        if (!phases.contains(event.label)) {
            auto& phase = phases[event.label];
            for (const Mention& mention : meaningOf(event.label).mentions) {
                if (mention.what == Concept::Seizure && mention.isPresent() && !phase)
                    phase = mention.phase;
            }
        }
        if (phases.value(event.label))
            mentioned.push_back(event);
    }
    std::ranges::stable_sort(mentioned, {}, [](const Event& event) { return event.span.onsetSeconds; });

    // Some systems give every instant one sample or one second.
    constexpr double instantSeconds = 1, longestSeconds = 3600;
    std::vector<Event> seizures;
    bool awaitsEnd = false;
    for (Event& event : mentioned) {
        const bool isInstant = event.span.durationSeconds <= instantSeconds;
        const bool isEnd = isInstant && phases.value(event.label) == Mention::End;
        const double atSeconds = event.span.onsetSeconds;
        if (isEnd && awaitsEnd && atSeconds - seizures.back().span.onsetSeconds <= longestSeconds)
            seizures.back().span = TimeSpan::between(seizures.back().span.onsetSeconds, atSeconds);
        else if (!isEnd || seizures.empty() || atSeconds > seizures.back().span.endSeconds() + instantSeconds)
            seizures.push_back(std::move(event));
        awaitsEnd = isInstant && !isEnd;
    }
    return seizures;
}

QStringList unplacedAmong(QStringList labels) {
    labels.removeDuplicates();
    labels.removeIf(
        [](const QString& label) { return label.trimmed().isEmpty() || meaningOf(label).isPlaced(); });
    return labels;
}

QString unplacedNote(const QStringList& unplaced) {
    constexpr int mostLabels = 20, mostLetters = 60;
    if (unplaced.isEmpty())
        return {};
    QStringList quoted;
    for (const QString& label : unplaced.mid(0, mostLabels))
        quoted.append('"' + label.simplified().left(mostLetters) +
                      (label.size() > mostLetters ? "…\"" : "\""));
    if (unplaced.size() > mostLabels)
        quoted.append(Tr::tr("and %1 more").arg(unplaced.size() - mostLabels));
    return Tr::
        tr("Labels whose meaning is unknown or in doubt, and which count as no finding: %1. Say what they "
           "mean under Edit > What labels mean, or with nasion-cli labels.")
            .arg(quoted.join(", "));
}

QStringList unplacedNotes(std::span<const Event> events) {
    QStringList labels;
    for (const Event& event : events)
        labels.append(event.label);
    const QString note = unplacedNote(unplacedAmong(labels));
    return note.isEmpty() ? QStringList() : QStringList{note};
}

} // namespace nasion
