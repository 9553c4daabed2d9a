#include "core/recording/condition.h"

namespace nasion {

bool isStated(std::span<const StatedCondition> conditions, Condition condition, const TimeSpan& span) {
    return std::ranges::any_of(conditions, [&](const StatedCondition& stated) {
        return stated.condition == condition &&
               (!stated.span.intersection(span).empty() || stated.span.contains(span.onsetSeconds));
    });
}

} // namespace nasion
