#include "core/signal/taper_kernels.h"

#include <numeric>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/signal/taper_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace nasion::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

void centreAndTaperVector(std::span<const float> window, const float* taper, float* tapered) {
    const hn::ScalableTag<float> d;
    const std::size_t lanes = hn::Lanes(d);
    const std::size_t whole = window.size() - window.size() % lanes;
    // Taking out one sample first keeps the mean exact under a large electrode offset.
    const float offset = window[0];
    auto sums = hn::Zero(d);
    for (std::size_t index = 0; index < whole; index += lanes)
        sums = hn::Add(sums, hn::Sub(hn::LoadU(d, &window[index]), hn::Set(d, offset)));
    float sum = hn::GetLane(hn::SumOfLanes(d, sums));
    for (std::size_t index = whole; index < window.size(); ++index)
        sum += window[index] - offset;

    const float mean = sum / float(window.size());
    for (std::size_t index = 0; index < whole; index += lanes) {
        const auto centred =
            hn::Sub(hn::Sub(hn::LoadU(d, &window[index]), hn::Set(d, offset)), hn::Set(d, mean));
        hn::StoreU(hn::Mul(centred, hn::LoadU(d, taper + index)), d, tapered + index);
    }
    for (std::size_t index = whole; index < window.size(); ++index)
        tapered[index] = (window[index] - offset - mean) * taper[index];
}

} // namespace nasion::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace nasion {

HWY_EXPORT(centreAndTaperVector);

void centreAndTaper(std::span<const float> window, const float* taper, float* tapered) {
    HWY_DYNAMIC_DISPATCH(centreAndTaperVector)(window, taper, tapered);
}

void centreAndTaperPlain(std::span<const float> window, const float* taper, float* tapered) {
    const double mean = std::accumulate(window.begin(), window.end(), 0.0) / double(window.size());
    for (std::size_t index = 0; index < window.size(); ++index)
        tapered[index] = float((window[index] - mean) * taper[index]);
}

} // namespace nasion
#endif
