#include "core/base/order_kernels.h"

#include <algorithm>
#include <cmath>
#include <vector>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/base/order_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace nasion::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

// In both kernels the last vector overlaps the one before it, rather than leave a remainder.

ValueRange valueRangeVector(std::span<const float> values) {
    const hn::ScalableTag<float> d;
    const std::size_t lanes = hn::Lanes(d);
    if (values.size() < lanes)
        return valueRangePlain(values);
    auto least = hn::LoadU(d, values.data() + values.size() - lanes);
    auto greatest = least;
    for (std::size_t first = 0; first + lanes < values.size(); first += lanes) {
        const auto next = hn::LoadU(d, values.data() + first);
        least = hn::Min(least, next);
        greatest = hn::Max(greatest, next);
    }
    return {hn::GetLane(hn::MinOfLanes(d, least)), hn::GetLane(hn::MaxOfLanes(d, greatest))};
}

/// The greatest value that no more than `rank` others lie below. Counting has no branch to mispredict.
template <typename Tag>
HWY_INLINE float valueOfRankByCounting(Tag d, std::span<const float> values, int rank) {
    const hn::RebindToSigned<Tag> counts;
    const std::size_t lanes = hn::Lanes(d);
    auto best = hn::Set(d, -INFINITY);
    for (std::size_t first = 0; first < values.size(); first += lanes) {
        const auto tried = hn::LoadU(d, values.data() + std::min(first, values.size() - lanes));
        auto below = hn::Zero(counts);
        for (const float other : values)
            below = hn::Sub(below, hn::BitCast(counts, hn::VecFromMask(d, hn::Lt(hn::Set(d, other), tried))));
        const auto fits = hn::RebindMask(d, hn::Lt(below, hn::Set(counts, rank + 1)));
        best = hn::Max(best, hn::IfThenElse(fits, tried, best));
    }
    return hn::GetLane(hn::MaxOfLanes(d, best));
}

float valueOfRankVector(std::span<const float> values, int rank) {
    const hn::ScalableTag<float> wide;
    const hn::CappedTag<float, 4> narrow;
    if (values.size() < hn::Lanes(narrow) || values.size() > 8 * hn::Lanes(wide))
        return valueOfRankPlain(values, rank);
    return values.size() < hn::Lanes(wide) ? valueOfRankByCounting(narrow, values, rank)
                                           : valueOfRankByCounting(wide, values, rank);
}

} // namespace nasion::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace nasion {

HWY_EXPORT(valueRangeVector);
HWY_EXPORT(valueOfRankVector);

ValueRange valueRange(std::span<const float> values) {
    return HWY_DYNAMIC_DISPATCH(valueRangeVector)(values);
}

float valueOfRank(std::span<const float> values, int rank) {
    return HWY_DYNAMIC_DISPATCH(valueOfRankVector)(values, rank);
}

ValueRange valueRangePlain(std::span<const float> values) {
    const auto [least, greatest] = std::ranges::minmax(values);
    return {least, greatest};
}

float valueOfRankPlain(std::span<const float> values, int rank) {
    std::vector<float> reordered(values.begin(), values.end());
    std::ranges::nth_element(reordered, reordered.begin() + rank);
    return reordered[rank];
}

} // namespace nasion
#endif
