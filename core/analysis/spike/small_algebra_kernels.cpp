#include "core/analysis/spike/small_algebra_kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/analysis/spike/small_algebra_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace nasion::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

template <typename Tag>
HWY_INLINE void mixColumns(Tag d, const MixedRows& job, int column) {
    for (int row = 0; row < job.targetRows; row += 2) {
        // An odd last row is simply done twice.
        const int next = row + 1 < job.targetRows ? row + 1 : row;
        auto first = hn::Zero(d), second = hn::Zero(d);
        for (int source = 0; source < job.sourceRows; ++source) {
            const auto values = hn::LoadU(d, job.source + std::ptrdiff_t(source) * job.columns + column);
            first = hn::MulAdd(hn::Set(d, job.weights[row * job.sourceRows + source]), values, first);
            second = hn::MulAdd(hn::Set(d, job.weights[next * job.sourceRows + source]), values, second);
        }
        hn::StoreU(first, d, job.target + std::ptrdiff_t(row) * job.columns + column);
        hn::StoreU(second, d, job.target + std::ptrdiff_t(next) * job.columns + column);
    }
}

void mixRowsVector(const MixedRows& job) {
    const hn::ScalableTag<float> d;
    const int lanes = int(hn::Lanes(d));
    if (job.columns < lanes) {
        mixRowsPlain(job);
        return;
    }
    // The last vector overlaps the one before it, rather than leave a remainder.
    for (int column = 0; column < job.columns; column += lanes)
        mixColumns(d, job, column + lanes <= job.columns ? column : job.columns - lanes);
}

} // namespace nasion::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace nasion {

HWY_EXPORT(mixRowsVector);

void mixRows(const MixedRows& job) {
    HWY_DYNAMIC_DISPATCH(mixRowsVector)(job);
}

void mixRowsPlain(const MixedRows& job) {
    for (int row = 0; row < job.targetRows; ++row) {
        for (std::ptrdiff_t column = 0; column < job.columns; ++column) {
            float sum = 0;
            for (std::ptrdiff_t source = 0; source < job.sourceRows; ++source)
                sum += job.weights[row * job.sourceRows + source] * job.source[source * job.columns + column];
            job.target[std::ptrdiff_t(row) * job.columns + column] = sum;
        }
    }
}

} // namespace nasion
#endif
