#include "core/analysis/seizure/live_pairs.h"

#include "core/base/order_statistics.h"

namespace nasion::seizure {
namespace {

/// Below an amplifier's own noise, so that suppressed EEG still counts as a signal.
constexpr float flatRangeMicrovolts = 0.5F;

bool variesIn(const SignalBlock& block, int row, int second) {
    const int first = std::clamp(block.sampleAt(second), 0, block.sampleCount - 1);
    const int count = std::clamp(int(block.rateHz), 1, block.sampleCount - first);
    return peakToPeak(block.channel(row).subspan(first, count)) > flatRangeMicrovolts;
}

} // namespace

LivePairs::LivePairs(const Chunk& chunk) : m_firstSecond(chunk.firstSecond() - Chunk::marginSeconds) {
    const int count = chunk.secondCount() + 2 * Chunk::marginSeconds;
    const std::vector<int>& channels = chunk.standard().channels;
    std::map<int, std::vector<bool>> channelVaries;
    for (int row = 0; row < std::ssize(channels); ++row) {
        std::vector<bool>& varies = channelVaries[channels[row]];
        for (int index = 0; index < count; ++index)
            varies.push_back(variesIn(chunk.recorded(), row, m_firstSecond + index));
    }
    for (int pair = 0; pair < pairCount; ++pair) {
        const Derivation& derivation = chunk.standard().bipolar[pair];
        for (int index = 0; index < count; ++index) {
            // Two bridged electrodes vary, and still give a flat pair.
            bool live = !derivation.missing() && variesIn(chunk.bipolar(), pair, m_firstSecond + index);
            for (const Derivation::Term& term : derivation.terms)
                live = live && channelVaries[term.channel][index];
            m_live[pair].push_back(live);
        }
    }
}

bool LivePairs::live(int pair, int second, int reachSeconds) const {
    const auto centre = m_live[pair].begin() + (second - m_firstSecond);
    return std::all_of(centre - reachSeconds, centre + reachSeconds + 1, std::identity());
}

} // namespace nasion::seizure
