#pragma once

#include "core/recording/derivation.h"

namespace nasion {

/// The part that each row of Chunk::anyEeg() plays in the search for sleep.
struct SleepChannels {
    explicit SleepChannels(std::span<const Derivation> eeg);

    /// Where spindles are looked for: the frontal and central rows or, without any, the nearest to them.
    std::vector<int> searched;
    /// Rows at the back of the head, which tell alpha from spindles. There may be none.
    std::vector<int> posterior;
    /// All the electrodes are known to lie far from the vertex, as a headband's do.
    bool farFromVertex = false;

    /// Enough of the head is seen to tell where a rhythm or a blink comes from.
    bool coversHead() const { return searched.size() >= 4 && !posterior.empty() && !farFromVertex; }
};

} // namespace nasion
