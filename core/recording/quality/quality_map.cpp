#include "core/recording/quality/quality_map.h"

namespace nasion {

QualityMap::QualityMap(std::vector<int> channels, int firstSecond, int secondCount)
    : m_channels(std::move(channels)), m_firstSecond(firstSecond), m_secondCount(secondCount),
      m_faults(m_channels.size() * secondCount) {}

Faults QualityMap::of(const Derivation& derivation, int second) const {
    // No channel weighs as much in an average of four or more.
    constexpr float ownWeight = 0.3F;
    Faults faults;
    for (const Derivation::Term& term : derivation.terms) {
        if (std::abs(term.weight) < ownWeight)
            continue;
        const auto found = std::ranges::lower_bound(m_channels, term.channel);
        if (found != m_channels.end() && *found == term.channel)
            faults |= at(int(found - m_channels.begin()), second);
    }
    return faults | everywhere(second);
}

Faults QualityMap::of(const Derivation& derivation, const TimeSpan& span) const {
    const auto first = int(std::floor(span.onsetSeconds + 1e-6));
    Faults faults = of(derivation, first);
    for (int second = first + 1; second < span.endSeconds() - 1e-6; ++second)
        faults |= of(derivation, second);
    return faults;
}

Faults QualityMap::anywhere(int second) const {
    Faults faults;
    for (int row = 0; row < std::ssize(m_channels); ++row)
        faults |= at(row, second);
    return faults;
}

Faults QualityMap::everywhere(int second) const {
    Faults faults = m_channels.empty() ? Faults() : at(0, second);
    for (int row = 1; faults && row < std::ssize(m_channels); ++row)
        faults &= at(row, second);
    return faults;
}

} // namespace nasion
