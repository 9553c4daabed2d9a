#pragma once

#include "core/recording/recording.h"

namespace nasion {

/// A label that someone put on a time.
struct Statement {
    TimeSpan span;
    QString label;
    QStringList channels = {};

    bool operator==(const Statement&) const = default;
};

/// Whether the label can begin or end a condition.
bool bearsOnConditions(const QString& label);

/// What the recording's annotations and a reviewer's statements say, inside the recording and by onset.
/// Instants get their durations, overlaps are merged, and a reviewer's state displaces the file's other one.
std::vector<StatedCondition> statedConditions(const Recording& recording,
                                              std::span<const Statement> byReviewer = {});

} // namespace nasion
