#pragma once

#include "core/recording/derivation.h"
#include "core/recording/quality/faults.h"

namespace nasion {

/// The faults of some of a recording's channels, in each second of a stretch. Seconds count from the
/// recording's start; one outside the stretch has no fault.
class QualityMap {
public:
    QualityMap() = default;
    QualityMap(std::vector<int> channels, int firstSecond, int secondCount);

    /// A row for each, in rising order.
    const std::vector<int>& channels() const { return m_channels; }
    int firstSecond() const { return m_firstSecond; }
    int endSecond() const { return m_firstSecond + m_secondCount; }

    Faults at(int row, int second) const {
        return second >= m_firstSecond && second < endSecond() ? m_faults[indexOf(row, second)] : Faults();
    }
    /// Those of its own channels. What reaches it only through an average does not count.
    Faults of(const Derivation& derivation, int second) const;
    /// Over every second that `span` has a part of.
    Faults of(const Derivation& derivation, const TimeSpan& span) const;
    /// Those of any channel, and those of every channel.
    Faults anywhere(int second) const;
    Faults everywhere(int second) const;

    void add(int row, int second, Faults faults) { m_faults[indexOf(row, second)] |= faults; }
    void set(int row, int second, Faults faults) { m_faults[indexOf(row, second)] = faults; }

private:
    std::size_t indexOf(int row, int second) const {
        return std::size_t(second - m_firstSecond) * m_channels.size() + row;
    }

    std::vector<int> m_channels;
    int m_firstSecond = 0;
    int m_secondCount = 0;
    std::vector<Faults> m_faults;
};

} // namespace nasion
