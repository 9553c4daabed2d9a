#include "core/signal/iir_kernels.h"

#include <algorithm>
#include <array>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/signal/iir_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace nasion::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// One section's two states, for one vector of lanes.
template <typename Tag>
struct SectionState {
    hn::Vec<Tag> band, low;

    HWY_INLINE hn::Vec<Tag> step(Tag d, const FilterSection& section, hn::Vec<Tag> value,
                                 hn::Vec<Tag> floor) {
        const auto drive = hn::Add(hn::Sub(value, low), floor);
        const auto a2 = hn::Set(d, section.a2);
        const auto nextBand = hn::MulAdd(a2, drive, hn::Mul(hn::Set(d, section.a1), band));
        const auto nextLow = hn::MulAdd(hn::Set(d, section.a3), drive, hn::MulAdd(a2, band, low));
        band = hn::Sub(hn::Add(nextBand, nextBand), band);
        low = hn::Sub(hn::Add(nextLow, nextLow), low);
        return hn::MulAdd(hn::Set(d, section.lowGain), nextLow,
                          hn::MulAdd(hn::Set(d, section.bandGain), nextBand,
                                     hn::Mul(hn::Set(d, section.inputGain), value)));
    }
};

/// With their number fixed, the sections' states stay in registers.
template <int sectionCount, typename Tag>
void filterLanesThrough(Tag d, const FilterSection* first, float* frames, std::ptrdiff_t stride, int count) {
    std::array<FilterSection, sectionCount> sections;
    std::array<SectionState<Tag>, sectionCount> states;
    auto level = hn::LoadU(d, frames);
    for (int index = 0; index < sectionCount; ++index) {
        sections[index] = first[index];
        states[index] = {hn::Zero(d), level};
        level = hn::Mul(level, hn::Set(d, sections[index].inputGain + sections[index].lowGain));
    }
    // On a flat channel the states would decay into denormal numbers, which are a hundred times slower.
    // A constant would be absorbed, so the floor changes its sign.
    auto floor = hn::Set(d, 1e-15F);
    for (int frame = 0; frame < count; ++frame, frames += stride, floor = hn::Neg(floor)) {
        auto value = hn::LoadU(d, frames);
#pragma GCC unroll 4
        for (int index = 0; index < sectionCount; ++index)
            value = states[index].step(d, sections[index], value, floor);
        hn::StoreU(value, d, frames);
    }
}

void filterFramesVector(std::span<const FilterSection> sections, float* frames, std::ptrdiff_t stride,
                        int count) {
    using Tag = hn::CappedTag<float, filterLanes>;
    constexpr std::array passes{filterLanesThrough<1, Tag>, filterLanesThrough<2, Tag>,
                                filterLanesThrough<3, Tag>, filterLanesThrough<4, Tag>};
    for (std::size_t first = 0; first < sections.size(); first += passes.size()) {
        const auto pass = passes[std::min(passes.size(), sections.size() - first) - 1];
        for (std::size_t lane = 0; lane < filterLanes; lane += hn::Lanes(Tag()))
            pass(Tag(), &sections[first], frames + lane, stride, count);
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
