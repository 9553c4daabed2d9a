#pragma once

#include "core/analysis/chunk.h"

namespace nasion::seizure {

constexpr int pairCount = bananaPairCount;
/// A second with fewer live pairs is not analysed.
constexpr int fewestPairs = 4;

/// A stage that tells in which seconds a pair of the double banana carries a signal. A pair that uses a
/// flat electrode does not: it would show the other electrode against the reference.
class LivePairs {
public:
    explicit LivePairs(const Chunk& chunk);

    /// Whether it does so for `reachSeconds` on both sides of a second of the chunk or its context.
    bool live(int pair, int second, int reachSeconds = 0) const;

private:
    int m_firstSecond;
    std::array<std::vector<bool>, pairCount> m_live;
};

} // namespace nasion::seizure
