#pragma once

#include "core/base/time_span.h"

#include <vector>

namespace nasion {

/// Finds the spans that touch a given one, by a binary search.
class SpanIndex {
public:
    void clear() { m_entries.clear(); }
    /// In the order of their onsets.
    void add(const TimeSpan& span);
    /// Their places, as they were added.
    std::vector<int> touching(const TimeSpan& span) const;

private:
    struct Entry {
        TimeSpan span;
        /// Of this span and all before it.
        double latestEndSeconds = 0;
    };
    std::vector<Entry> m_entries;
};

} // namespace nasion
