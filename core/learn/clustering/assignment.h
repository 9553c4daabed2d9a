#pragma once

#include "core/base/matrix.h"

namespace nasion {

/// For each row a different column, so that the finite costs have the least sum (Kuhn 1955). With more rows
/// than columns, the rest get -1.
std::vector<int> optimalAssignment(const MatrixView& costs);

} // namespace nasion
