#pragma once

#include <span>

namespace nasion {

struct WeightedRow {
    const float* values = nullptr;
    float weight = 0;
};

/// Each row is as long as `sum`, and none overlaps it.
void sumWeightedRows(std::span<const WeightedRow> rows, std::span<float> sum);
void sumWeightedRowsPlain(std::span<const WeightedRow> rows, std::span<float> sum);

} // namespace nasion
