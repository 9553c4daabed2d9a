#pragma once

#include <cstddef>

namespace nasion {

/// target = weights * source. All three are row-major and do not overlap.
struct MixedRows {
    const float* weights = nullptr;
    const float* source = nullptr;
    float* target = nullptr;
    int targetRows = 0, sourceRows = 0, columns = 0;
};

void mixRows(const MixedRows& job);
void mixRowsPlain(const MixedRows& job);

/// Gauss-Jordan with no pivoting, which a positive definite matrix does not need. Its rows are padded with
/// zeros to this length.
constexpr int invertedStride = 32;
void invertInPlace(float* matrix, int size);
void invertInPlacePlain(float* matrix, int size);

} // namespace nasion
