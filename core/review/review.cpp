#include "core/review/review.h"

#include "core/base/tr.h"

#include <QDateTime>
#include <QDir>

#include <algorithm>

namespace nasion {

ReviewStatus Review::status() const {
    if (!completions.empty())
        return ReviewStatus::Complete;
    return *this == Review() ? ReviewStatus::NotStarted : ReviewStatus::InProgress;
}

Event eventOf(const Decision& decision) {
    return {decision.span,  decision.finalLabel(), decision.channels, decision.confidence, {},
            decision.author};
}

std::vector<Event> reviewEvents(const Review& review) {
    std::vector<Event> events(review.marks.begin(), review.marks.end());
    for (const Decision& decision : review.decisions) {
        if (decision.verdict == Verdict::Accepted)
            events.push_back(eventOf(decision));
    }
    std::ranges::inplace_merge(events, events.begin() + std::ssize(review.marks), {},
                               [](const Event& event) { return event.span.onsetSeconds; });
    return events;
}

QString reviewStatusName(ReviewStatus status) {
    if (status == ReviewStatus::Complete)
        return Tr::tr("Reviewed");
    return status == ReviewStatus::InProgress ? Tr::tr("In progress") : Tr::tr("Not reviewed");
}

QString reviewTimeNow() {
    return QDateTime::currentDateTimeUtc().toString(Qt::ISODate);
}

QString formatReviewTime(const QString& time) {
    return QDateTime::fromString(time, Qt::ISODate).toLocalTime().toString("yyyy-MM-dd HH:mm");
}

QString defaultAuthor() {
    for (const char* variable : {"USER", "USERNAME", "LOGNAME"}) {
        if (!qEnvironmentVariableIsEmpty(variable))
            return qEnvironmentVariable(variable);
    }
    const QString home = QDir::home().dirName();
    return home.isEmpty() ? Tr::tr("unnamed") : home;
}

} // namespace nasion
