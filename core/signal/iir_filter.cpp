#include "core/signal/iir_filter.h"

#include "core/signal/iir_kernels.h"

#include <Eigen/Core>
#include <algorithm>
#include <array>

namespace nasion {
namespace {

enum class Towards { Frames, Channels };

/// Between channels and frames. Squares of four are transposed in registers, and the edges one by one.
template <Towards towards>
void transposeLanes(SignalBlock& block, int firstChannel, float* frames) {
    using Square = Eigen::Map<Eigen::Matrix4f, 0, Eigen::OuterStride<>>;
    const int lanes = std::min(filterLanes, block.channelCount - firstChannel);
    float* channels = block.channel(firstChannel).data();
    const std::ptrdiff_t count = block.sampleCount;
    for (std::ptrdiff_t first = 0; first < count; first += 4) {
        int lane = 0;
        for (; first + 4 <= count && lane + 4 <= lanes; lane += 4) {
            Square ofChannels(channels + lane * count + first, Eigen::OuterStride<>(count));
            Square ofFrames(frames + first * filterLanes + lane, Eigen::OuterStride<>(filterLanes));
            Eigen::Matrix4f square = towards == Towards::Frames ? ofChannels : ofFrames;
            square.transposeInPlace();
            (towards == Towards::Frames ? ofFrames : ofChannels) = square;
        }
        for (; lane < lanes; ++lane) {
            for (std::ptrdiff_t sample = first; sample < std::min(first + 4, count); ++sample) {
                float& inChannel = channels[lane * count + sample];
                float& inFrame = frames[sample * filterLanes + lane];
                towards == Towards::Frames ? inFrame = inChannel : inChannel = inFrame;
            }
        }
    }
}

} // namespace

void filterZeroPhase(SignalBlock& block, const FilterCascade& cascade) {
    if (cascade.empty() || block.sampleCount == 0)
        return;
    // A frame that straddled two cache lines would cost two accesses.
    struct alignas(filterLanes * sizeof(float)) Frame {
        std::array<float, filterLanes> lanes;
    };
    std::vector<Frame> storage(block.sampleCount);
    float* frames = storage.front().lanes.data();
    float* lastFrame = storage.back().lanes.data();
    for (int channel = 0; channel < block.channelCount; channel += filterLanes) {
        transposeLanes<Towards::Frames>(block, channel, frames);
        filterFrames(cascade, frames, filterLanes, block.sampleCount);
        filterFrames(cascade, lastFrame, -filterLanes, block.sampleCount);
        transposeLanes<Towards::Channels>(block, channel, frames);
    }
}

} // namespace nasion
