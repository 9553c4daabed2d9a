#include "core/analysis/seizure/live_pairs.h"

#include "core/recording/quality/judge_signal.h"

namespace nasion::seizure {

LivePairs::LivePairs(const Chunk& chunk) : m_firstSecond(chunk.firstSecond() - Chunk::marginSeconds) {
    const SignalBlock& block = chunk.bipolar();
    const QualityMap& quality = chunk.quality();
    for (int pair = 0; pair < pairCount; ++pair) {
        const Derivation& derivation = chunk.standard().bipolar[pair];
        for (int second = m_firstSecond; second < m_firstSecond + block.durationSeconds(); ++second) {
            // Two bridged electrodes are each sound, and still give a flat pair.
            m_live[pair].push_back(
                !derivation.missing() && !(quality.of(derivation, second) & faults::noSignal) &&
                !isFlat(block.channel(pair).subspan(block.sampleAt(second), standardRateHz)));
        }
    }
}

bool LivePairs::live(int pair, int second, int reachSeconds) const {
    const auto centre = m_live[pair].begin() + (second - m_firstSecond);
    return std::all_of(centre - reachSeconds, centre + reachSeconds + 1, std::identity());
}

} // namespace nasion::seizure
