#include "core/base/span_index.h"

#include <algorithm>

namespace nasion {

void SpanIndex::add(const TimeSpan& span) {
    const double before = m_entries.empty() ? span.endSeconds() : m_entries.back().latestEndSeconds;
    m_entries.push_back({span, std::max(before, span.endSeconds())});
}

std::vector<int> SpanIndex::touching(const TimeSpan& span) const {
    std::vector<int> places;
    auto entry = std::ranges::lower_bound(m_entries, span.onsetSeconds, {}, &Entry::latestEndSeconds);
    for (; entry != m_entries.end() && entry->span.onsetSeconds <= span.endSeconds(); ++entry) {
        if (entry->span.touches(span))
            places.push_back(int(entry - m_entries.begin()));
    }
    return places;
}

} // namespace nasion
