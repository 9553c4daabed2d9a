#include "core/learn/examples.h"

namespace nasion {

std::vector<double> Examples::classWeights() const {
    std::vector<double> sums(classCount);
    for (int row = 0; row < count(); ++row)
        sums[labels[row]] += weight(row);
    return sums;
}

Examples Examples::subset(std::span<const int> rows) const {
    return {pickRows(features, rows), pickValues(labels, rows), classCount,
            groups.empty() ? groups : pickValues(groups, rows),
            weights.empty() ? weights : pickValues(weights, rows)};
}

} // namespace nasion
