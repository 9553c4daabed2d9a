#include "core/signal/iir_filter.h"

#include "core/signal/iir_kernels.h"

#include <algorithm>

namespace nasion {
namespace {

/// Visits samples in tiles that fit the first-level cache, as a transposition needs.
template <typename Visit>
void forEachLaneSample(SignalBlock& block, int firstChannel, std::vector<float>& frames, Visit visit) {
    constexpr int tile = 128;
    const int lanes = std::min(filterLanes, block.channelCount - firstChannel);
    for (int first = 0; first < block.sampleCount; first += tile) {
        const int end = std::min(first + tile, block.sampleCount);
        for (int lane = 0; lane < lanes; ++lane) {
            float* samples = block.channel(firstChannel + lane).data();
            for (int sample = first; sample < end; ++sample)
                visit(samples[sample], frames[std::size_t(sample) * filterLanes + lane]);
        }
    }
}

} // namespace

void filterZeroPhase(SignalBlock& block, const FilterCascade& cascade) {
    if (cascade.empty() || block.sampleCount == 0)
        return;
    std::vector<float> frames(std::size_t(block.sampleCount) * filterLanes);
    float* lastFrame = frames.data() + frames.size() - filterLanes;
    for (int channel = 0; channel < block.channelCount; channel += filterLanes) {
        forEachLaneSample(block, channel, frames, [](float sample, float& lane) { lane = sample; });
        for (std::span sections(cascade); !sections.empty();) {
            const auto batch = sections.first(std::min<std::size_t>(sections.size(), maximumFilterSections));
            filterFrames(batch, frames.data(), filterLanes, block.sampleCount);
            filterFrames(batch, lastFrame, -filterLanes, block.sampleCount);
            sections = sections.subspan(batch.size());
        }
        forEachLaneSample(block, channel, frames, [](float& sample, float lane) { sample = lane; });
    }
}

} // namespace nasion
