#include "core/signal/sum_kernels.h"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/signal/sum_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace nasion::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

void sumWeightedRowsVector(std::span<const WeightedRow> rows, std::span<float> sum) {
    const hn::ScalableTag<float> d;
    const std::size_t lanes = hn::Lanes(d);
    if (sum.size() < 2 * lanes) {
        sumWeightedRowsPlain(rows, sum);
        return;
    }
    for (std::size_t next = 0; next < sum.size(); next += 2 * lanes) {
        const std::size_t column = std::min(next, sum.size() - 2 * lanes);
        auto first = hn::Zero(d), second = hn::Zero(d);
        for (const WeightedRow& row : rows) {
            // Not fused, so that every processor rounds alike.
            const auto weight = hn::Set(d, row.weight);
            first = hn::Add(first, hn::Mul(weight, hn::LoadU(d, row.values + column)));
            second = hn::Add(second, hn::Mul(weight, hn::LoadU(d, row.values + column + lanes)));
        }
        hn::StoreU(first, d, sum.data() + column);
        hn::StoreU(second, d, sum.data() + column + lanes);
    }
}

} // namespace nasion::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace nasion {

HWY_EXPORT(sumWeightedRowsVector);

void sumWeightedRows(std::span<const WeightedRow> rows, std::span<float> sum) {
    HWY_DYNAMIC_DISPATCH(sumWeightedRowsVector)(rows, sum);
}

void sumWeightedRowsPlain(std::span<const WeightedRow> rows, std::span<float> sum) {
    std::ranges::fill(sum, 0.0F);
    for (const WeightedRow& row : rows) {
        for (std::size_t column = 0; column < sum.size(); ++column)
            sum[column] += row.weight * row.values[column];
    }
}

} // namespace nasion
#endif
