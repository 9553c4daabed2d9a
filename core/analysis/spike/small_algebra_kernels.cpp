#include "core/analysis/spike/small_algebra_kernels.h"

#include <utility>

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

void invertInPlaceVector(float* matrix, int size) {
    const hn::CappedTag<float, invertedStride> d;
    const int lanes = int(hn::Lanes(d));
    float factors[invertedStride];
    for (int pivot = 0; pivot < size; ++pivot) {
        for (int row = 0; row < size; ++row)
            factors[row] = matrix[row * invertedStride + pivot];
        for (int column = 0; column < size; column += lanes) {
            const auto inPivot = hn::Eq(hn::Iota(d, float(column)), hn::Set(d, float(pivot)));
            float* own = matrix + pivot * invertedStride + column;
            const auto scaled = hn::Div(hn::IfThenElse(inPivot, hn::Set(d, 1.0F), hn::LoadU(d, own)),
                                        hn::Set(d, factors[pivot]));
            for (int row = 0; row < size; ++row) {
                float* values = matrix + row * invertedStride + column;
                const auto kept = hn::IfThenZeroElse(inPivot, hn::LoadU(d, values));
                hn::StoreU(hn::Sub(kept, hn::Mul(hn::Set(d, factors[row]), scaled)), d, values);
            }
            hn::StoreU(scaled, d, own);
        }
    }
}

} // namespace nasion::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace nasion {

HWY_EXPORT(mixRowsVector);
HWY_EXPORT(invertInPlaceVector);

void invertInPlace(float* matrix, int size) {
    HWY_DYNAMIC_DISPATCH(invertInPlaceVector)(matrix, size);
}

void invertInPlacePlain(float* matrix, int size) {
    for (int pivot = 0; pivot < size; ++pivot) {
        float* own = matrix + pivot * invertedStride;
        const float divisor = std::exchange(own[pivot], 1.0F);
        for (int column = 0; column < size; ++column)
            own[column] /= divisor;
        for (int row = 0; row < size; ++row) {
            float* values = matrix + row * invertedStride;
            const float factor = row == pivot ? 0 : std::exchange(values[pivot], 0.0F);
            for (int column = 0; column < size; ++column)
                values[column] -= factor * own[column];
        }
    }
}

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
