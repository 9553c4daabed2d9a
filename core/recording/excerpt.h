#pragma once

#include "core/recording/recording.h"

#include <functional>

namespace nasion {

/// One member of a group. It is opened only when its turn comes, so that a group may hold thousands.
struct Excerpt {
    /// For messages.
    QString name;
    std::function<Recording()> open;
    /// The whole recording, unless set.
    std::optional<TimeSpan> span = {};
    /// Its class, or empty.
    QString label = {};
};

} // namespace nasion
