#include "core/review/reviewed_recording.h"

#include "core/base/error.h"
#include "core/recording/open_recording.h"
#include "core/review/review_store.h"

#include <QSet>

namespace nasion {

ReviewedRecording openReviewed(const QString& path, const Progress& progress) {
    Recording recording = openRecording(path, progress);
    StoredReview stored = ReviewStore(recording).load();
    recording = withOverrides(std::move(recording), stored.review.overrides);
    return {std::move(recording), std::move(stored.review), stored.problems};
}

ReviewedRecording openWithSoundReview(const QString& path, const Progress& progress) {
    ReviewedRecording reviewed = openReviewed(path, progress);
    if (!reviewed.warnings.isEmpty())
        throw Error(reviewed.warnings.join("; "));
    return reviewed;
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
