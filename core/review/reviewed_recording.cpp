#include "core/review/reviewed_recording.h"

#include "core/base/error.h"
#include "core/recording/labels/user_meanings.h"
#include "core/recording/open_recording.h"
#include "core/review/review_store.h"

#include <QSet>

namespace nasion {

ReviewedRecording openReviewed(const QString& path, const Progress& progress) {
    Recording recording = openRecording(path, progress);
    StoredReview stored = ReviewStore(recording).load();
    recording = withOverrides(std::move(recording), stored.review.overrides);
    recording = withStatements(std::move(recording), statementsIn(stored.review), ageIn(stored.review));
    if (const QString problem = userMeaningsProblem(); !problem.isEmpty())
        stored.problems.append(problem);
    return {std::move(recording), std::move(stored.review), stored.problems};
}

ReviewedRecording openWithSoundReview(const QString& path, const Progress& progress) {
    ReviewedRecording reviewed = openReviewed(path, progress);
    if (!reviewed.warnings.isEmpty())
        throw Error(reviewed.warnings.join("; "));
    return reviewed;
}

std::vector<Statement> statementsIn(const Review& review) {
    QHash<QString, bool> known;
    const auto bears = [&known](const QString& label) {
        const auto found = known.constFind(label);
        return found != known.constEnd() ? *found : *known.insert(label, bearsOnConditions(label));
    };
    std::vector<Statement> statements;
    for (const Mark& mark : review.marks) {
        if (bears(mark.label))
            statements.push_back({mark.span, mark.label, mark.channels});
    }
    for (const Decision& decision : review.decisions) {
        // A seizure's channels are only those that lead it.
        if (decision.verdict == Verdict::Accepted && bears(decision.label))
            statements.push_back(
                {decision.span, decision.label, decision.type == "sz" ? QStringList() : decision.channels});
    }
    return statements;
}

Recording withStatements(Recording recording, std::span<const Statement> statements,
                         std::optional<double> ageYears) {
    if (!statements.empty())
        recording.conditions = statedConditions(recording, statements);
    if (ageYears)
        recording.ageYears = ageYears;
    return recording;
}

std::optional<double> ageIn(const Review& review) {
    return review.ages.empty() ? std::nullopt : std::optional(review.ages.front().years);
}

ReviewSummary reviewSummary(const Recording& recording) {
    return ReviewStore(recording).summary();
}

std::vector<Event> fileEvents(const Recording& recording) {
    std::vector<Event> events;
    events.reserve(recording.annotations.size());
    for (const FileAnnotation& annotation : recording.annotations)
        events.push_back(
            {annotation.span, annotation.text, annotation.channel.split(',', Qt::SkipEmptyParts)});
    return events;
}

std::vector<Event> allEvents(const Recording& recording, const Review& review) {
    std::vector<Event> events = fileEvents(recording);
    QSet<QString> inFile;
    for (const Event& event : events)
        inFile.insert(contentId(event));
    const auto fileCount = std::ssize(events);
    for (Event& event : reviewEvents(review)) {
        if (inFile.isEmpty() || !inFile.contains(contentId(event)))
            events.push_back(std::move(event));
    }
    std::ranges::inplace_merge(events, events.begin() + fileCount, {},
                               [](const Event& event) { return event.span.onsetSeconds; });
    return events;
}

} // namespace nasion
