#include "core/signal/resample.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <soxr.h>

#include <algorithm>
#include <memory>

namespace nasion {
namespace {

void checkSoxr(soxr_error_t problem) {
    if (problem)
        throw Error(Tr::tr("resampling failed (%1)").arg(problem));
}

} // namespace

SignalBlock resample(const SignalBlock& block, double rateHz) {
    if (block.rateHz == rateHz)
        return block;
    SignalBlock result(block.channelCount, int(std::lround(block.durationSeconds() * rateHz)), rateHz,
                       block.onsetSeconds);
    if (result.values.empty())
        return result;

    const soxr_io_spec_t layout = soxr_io_spec(SOXR_FLOAT32_S, SOXR_FLOAT32_S);
    const soxr_quality_spec_t quality = soxr_quality_spec(SOXR_HQ, 0);
    const soxr_runtime_spec_t oneThread = soxr_runtime_spec(1);
    soxr_error_t problem = nullptr;
    const std::unique_ptr<soxr, decltype(&soxr_delete)> resampler(
        soxr_create(block.rateHz, rateHz, block.channelCount, &problem, &layout, &quality, &oneThread),
        soxr_delete);
    checkSoxr(problem);

    // Short pieces keep soxr's buffers in the cache. It takes the signal to start from zero, so each
    // channel's first value is taken out, lest an electrode offset ring.
    constexpr int pieceSamples = 2048;
    SignalBlock piece(block.channelCount, pieceSamples, block.rateHz);
    std::vector<const float*> inputs(block.channelCount);
    std::vector<float*> outputs(block.channelCount);
    std::size_t produced = 0;
    for (int consumed = 0; produced < std::size_t(result.sampleCount);) {
        const int count = std::min(pieceSamples, block.sampleCount - consumed);
        for (int channel = 0; channel < block.channelCount; ++channel) {
            const float offset = block.channel(channel)[0];
            std::ranges::transform(block.channel(channel).subspan(consumed, count),
                                   piece.channel(channel).begin(),
                                   [offset](float value) { return value - offset; });
            inputs[channel] = piece.channel(channel).data();
            outputs[channel] = result.channel(channel).data() + produced;
        }
        std::size_t done = 0;
        checkSoxr(soxr_process(resampler.get(), count > 0 ? inputs.data() : nullptr, count, nullptr,
                               outputs.data(), result.sampleCount - produced, &done));
        if (count == 0 && done == 0)
            break;
        consumed += count;
        produced += done;
    }
    for (int channel = 0; channel < block.channelCount; ++channel) {
        const float offset = block.channel(channel)[0];
        for (float& value : result.channel(channel))
            value += offset;
    }
    return result;
}

} // namespace nasion
