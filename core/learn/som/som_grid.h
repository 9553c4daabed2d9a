#pragma once

#include <QPointF>

#include <vector>

namespace nasion {

enum class SomLattice { Rectangular, Hexagonal };

/// Where a square map's neurons lie. They are numbered row after row, and nearest ones are 1 apart.
struct SomGrid {
    static constexpr int smallestSide = 2;
    static constexpr int largestSide = 40;

    int side = 15;
    SomLattice lattice = SomLattice::Rectangular;

    int count() const { return side * side; }
    /// On a hexagonal lattice, odd rows lie half a step to the right.
    QPointF position(int neuron) const;
    double distance(int first, int second) const;
    /// The 8 neurons around one on a rectangular lattice, the 6 on a hexagonal one.
    bool adjacent(int first, int second) const;
    std::vector<int> neighbours(int neuron) const;

    bool operator==(const SomGrid&) const = default;
};

enum class SomNeighbourhood { Discrete, Gaussian, MexicanHat, FrenchHat };

/// How strongly a neuron at `distance` from the winner follows it (Azevedo 2014, equations 4 to 7).
double neighbourhoodWeight(SomNeighbourhood shape, double distance, double radius);

} // namespace nasion
