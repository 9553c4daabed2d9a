#include "core/learn/som/som_grid.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace nasion {

QPointF SomGrid::position(int neuron) const {
    const int row = neuron / side;
    const int column = neuron % side;
    if (lattice == SomLattice::Rectangular)
        return {double(column), double(row)};
    return {column + 0.5 * (row % 2), row * std::numbers::sqrt3 / 2};
}

double SomGrid::distance(int first, int second) const {
    const QPointF step = position(first) - position(second);
    return std::sqrt(QPointF::dotProduct(step, step));
}

bool SomGrid::adjacent(int first, int second) const {
    // Between a square's diagonal, 1.41, and a hexagon's second ring, 1.73.
    return first != second && distance(first, second) < 1.5;
}

std::vector<int> SomGrid::neighbours(int neuron) const {
    std::vector<int> found;
    for (int other = std::max(0, neuron - side - 1); other < std::min(count(), neuron + side + 2); ++other) {
        if (adjacent(neuron, other))
            found.push_back(other);
    }
    return found;
}

double neighbourhoodWeight(SomNeighbourhood shape, double distance, double radius) {
    constexpr double rounding = 1e-9;
    const double squared = distance * distance / (radius * radius);
    switch (shape) {
    case SomNeighbourhood::Discrete:
        return distance <= radius + rounding ? 1 : 0;
    case SomNeighbourhood::Gaussian:
        return std::exp(-squared / 2);
    case SomNeighbourhood::MexicanHat:
        return std::exp(-squared / 2) * (1 - squared);
    case SomNeighbourhood::FrenchHat:
        return distance <= radius + rounding ? 1 : distance <= 3 * radius + rounding ? -1.0 / 3 : 0;
    }
    return 0;
}

} // namespace nasion
