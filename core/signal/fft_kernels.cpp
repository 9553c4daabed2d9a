#include "core/signal/fft_kernels.h"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/signal/fft_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace nasion::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

void combineMirroredBinsVector(const MirroredBins& job) {
#if HWY_TARGET == HWY_SCALAR
    combineMirroredBinsPlain(job);
#else
    const hn::ScalableTag<float> d;
    const std::size_t lanes = hn::Lanes(d);
    const std::size_t parts = 2 * job.twiddles.size();
    if (parts < lanes) {
        combineMirroredBinsPlain(job);
        return;
    }
    const auto* source = reinterpret_cast<const float*>(job.source);
    const auto* twiddles = reinterpret_cast<const float*>(job.twiddles.data());
    auto* target = reinterpret_cast<float*>(job.target);
    const auto scale = hn::Set(d, job.scale);
    const auto conjugate = hn::OddEven(hn::Set(d, -1.0F), hn::Set(d, 1.0F));
    for (std::size_t next = 0; next < parts; next += lanes) {
        const std::size_t first = std::min(next, parts - lanes);
        const auto a = hn::LoadU(d, source + first);
        const auto b = hn::Mul(
            conjugate, hn::Reverse2(d, hn::Reverse(d, hn::LoadU(d, source + parts + 2 - first - lanes))));
        const auto twiddle = hn::LoadU(d, twiddles + first);
        const auto difference = hn::Sub(a, b);
        const auto direct = hn::MulAdd(hn::DupEven(twiddle), difference, hn::Mul(scale, hn::Add(a, b)));
        const auto crossed = hn::Mul(hn::DupOdd(twiddle), hn::Reverse2(d, difference));
        hn::StoreU(hn::NegMulAdd(conjugate, crossed, direct), d, target + first);
    }
#endif
}

} // namespace nasion::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace nasion {

HWY_EXPORT(combineMirroredBinsVector);

void combineMirroredBins(const MirroredBins& job) {
    HWY_DYNAMIC_DISPATCH(combineMirroredBinsVector)(job);
}

void combineMirroredBinsPlain(const MirroredBins& job) {
    const std::size_t count = job.twiddles.size();
    for (std::size_t bin = 0; bin < count; ++bin) {
        const std::complex<float> a = job.source[bin], b = std::conj(job.source[count - bin]);
        job.target[bin] = job.scale * (a + b) + job.twiddles[bin] * (a - b);
    }
}

} // namespace nasion
#endif
