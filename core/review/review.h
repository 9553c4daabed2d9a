#pragma once

#include "core/recording/channel.h"
#include "core/review/event.h"

#include <vector>

namespace nasion {

/// What a person marked. `author` and `time` tell who made it and when; times are ISO 8601, in UTC.
struct Mark : Event {
    QString id = {};
    QString time = {};
    /// Of the last change; empty until there is one.
    QString editor = {};
    QString editTime = {};

    bool operator==(const Mark&) const = default;
};

enum class Verdict { Accepted, Rejected };

/// What a person said of a finding. It keeps a copy of the finding, and so outlives the analysis.
struct Decision {
    QString id;
    Verdict verdict = Verdict::Accepted;
    /// What the person calls it instead; empty when they did not relabel it.
    QString label;
    QString author;
    QString time;

    QString type;
    TimeSpan span;
    QStringList channels;
    double confidence = 0;
    QString reason;
    QString analysis;
    QString analysisVersion;

    QString finalLabel() const { return label.isEmpty() ? type : label; }
    bool operator==(const Decision&) const = default;
};

/// Each reviewer has their own.
struct Impression {
    QString author;
    QString time;
    QString text;

    bool operator==(const Impression&) const = default;
};

/// A reviewer's word that the review is complete.
struct Completion {
    QString author;
    QString time;

    bool operator==(const Completion&) const = default;
};

/// The patient's age at the recording, in place of the header's.
struct StatedAge {
    double years = 0;
    QString author;
    QString time;

    bool operator==(const StatedAge&) const = default;
};

enum class ReviewStatus { NotStarted, InProgress, Complete };

/// All that people have added to one recording. Marks and decisions are sorted by onset.
struct Review {
    std::vector<Mark> marks;
    std::vector<Decision> decisions;
    std::vector<ChannelOverride> overrides;
    std::vector<Impression> impressions;
    std::vector<Completion> completions;
    /// One at most.
    std::vector<StatedAge> ages = {};

    ReviewStatus status() const;
    bool operator==(const Review&) const = default;
};

/// The marks and the accepted findings, by onset.
std::vector<Event> reviewEvents(const Review& review);
/// Under the label that the person gave it.
Event eventOf(const Decision& decision);

QString reviewStatusName(ReviewStatus status);
QString reviewTimeNow();
/// A stored time on the user's own clock, to the minute.
QString formatReviewTime(const QString& time);
/// The name of the user's account.
QString defaultAuthor();

} // namespace nasion
