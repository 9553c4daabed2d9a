#include "core/signal/iir_kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/signal/iir_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace nasion::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

void filterFramesVector(std::span<const FilterSection> sections, float* frames, std::ptrdiff_t stride,
                        int count) {
    const hn::CappedTag<float, filterLanes> d;
    const int width = int(hn::Lanes(d));
    HWY_ALIGN float bandState[maximumFilterSections][filterLanes] = {};
    HWY_ALIGN float lowState[maximumFilterSections][filterLanes] = {};
    for (int lane = 0; lane < filterLanes; ++lane) {
        float level = frames[lane];
        for (std::size_t index = 0; index < sections.size(); ++index) {
            lowState[index][lane] = level;
            level *= sections[index].inputGain + sections[index].lowGain;
        }
    }
    // On a flat channel the states would decay into denormal numbers, which are a hundred times slower.
    // A constant would be absorbed, so the floor changes its sign.
    auto floor = hn::Set(d, 1e-15F);
    for (int frame = 0; frame < count; ++frame, frames += stride, floor = hn::Neg(floor)) {
        for (int lane = 0; lane < filterLanes; lane += width) {
            auto value = hn::LoadU(d, frames + lane);
            for (std::size_t index = 0; index < sections.size(); ++index) {
                const FilterSection& section = sections[index];
                const auto lastBand = hn::Load(d, bandState[index] + lane);
                const auto lastLow = hn::Load(d, lowState[index] + lane);
                const auto drive = hn::Add(hn::Sub(value, lastLow), floor);
                const auto a2 = hn::Set(d, section.a2);
                const auto band = hn::MulAdd(a2, drive, hn::Mul(hn::Set(d, section.a1), lastBand));
                const auto low = hn::MulAdd(hn::Set(d, section.a3), drive, hn::MulAdd(a2, lastBand, lastLow));
                hn::Store(hn::Sub(hn::Add(band, band), lastBand), d, bandState[index] + lane);
                hn::Store(hn::Sub(hn::Add(low, low), lastLow), d, lowState[index] + lane);
                value = hn::MulAdd(hn::Set(d, section.lowGain), low,
                                   hn::MulAdd(hn::Set(d, section.bandGain), band,
                                              hn::Mul(hn::Set(d, section.inputGain), value)));
            }
            hn::StoreU(value, d, frames + lane);
        }
    }
}

} // namespace nasion::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace nasion {

HWY_EXPORT(filterFramesVector);

void filterFrames(std::span<const FilterSection> sections, float* frames, std::ptrdiff_t stride, int count) {
    HWY_DYNAMIC_DISPATCH(filterFramesVector)(sections, frames, stride, count);
}

void filterFramesPlain(std::span<const FilterSection> sections, float* frames, std::ptrdiff_t stride,
                       int count) {
    for (const FilterSection& section : sections) {
        for (int lane = 0; lane < filterLanes; ++lane) {
            double lastBand = 0;
            double lastLow = frames[lane];
            for (int frame = 0; frame < count; ++frame) {
                float& value = frames[frame * stride + lane];
                const double drive = value - lastLow;
                const double band = section.a1 * lastBand + section.a2 * drive;
                const double low = lastLow + section.a2 * lastBand + section.a3 * drive;
                lastBand = 2 * band - lastBand;
                lastLow = 2 * low - lastLow;
                value = float(section.inputGain * value + section.bandGain * band + section.lowGain * low);
            }
        }
    }
}

} // namespace nasion
#endif
