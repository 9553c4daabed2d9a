#include "core/learn/som/som.h"

#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/tr.h"
#include "core/learn/som/som_kernels.h"

#include <utility>

namespace nasion {

SomMatch bestMatch(std::span<const float> products) {
    SomMatch match;
    float best = -INFINITY;
    float second = -INFINITY;
    for (int neuron = 0; neuron < std::ssize(products); ++neuron) {
        if (products[neuron] <= second)
            continue;
        if (products[neuron] > best) {
            second = std::exchange(best, products[neuron]);
            match.runnerUp = std::exchange(match.winner, neuron);
        } else {
            second = products[neuron];
            match.runnerUp = neuron;
        }
    }
    match.distance = std::sqrt(std::max(0.0F, 2 - 2 * best));
    return match;
}

std::vector<SomMatch> matchPatterns(const Som& som, const MatrixView& patterns) {
    std::vector<float> products(som.grid.count());
    std::vector<SomMatch> matches(patterns.rows());
    for (int row = 0; row < patterns.rows(); ++row) {
        neuronProducts(som.weights.data(), rowSpan(patterns, row), products);
        matches[row] = bestMatch(products);
    }
    return matches;
}

SomErrors somErrors(const SomGrid& grid, std::span<const SomMatch> matches) {
    SomErrors sums;
    for (const SomMatch& match : matches) {
        sums.topographic += grid.adjacent(match.winner, match.runnerUp) ? 0 : 1;
        sums.quantisation += match.distance;
    }
    const double count = std::max<double>(1, double(matches.size()));
    return {sums.topographic / count, sums.quantisation / count};
}

std::vector<float> uMatrix(const Som& som) {
    std::vector<float> heights(som.grid.count());
    for (int neuron = 0; neuron < som.grid.count(); ++neuron) {
        const std::vector<int> neighbours = som.grid.neighbours(neuron);
        for (const int other : neighbours)
            heights[neuron] += (som.weights.row(neuron) - som.weights.row(other)).norm();
        heights[neuron] /= float(neighbours.size());
    }
    return heights;
}

void scaleRowsToUnitLength(Matrix& rows) {
    for (int row = 0; row < rows.rows(); ++row)
        rows.row(row).normalize();
}

QJsonObject somToJson(const Som& som) {
    return {{"side", som.grid.side},
            {"lattice", som.grid.lattice == SomLattice::Hexagonal ? "hexagonal" : "rectangular"},
            {"weights", packFloats({som.weights.data(), std::size_t(som.weights.size())})}};
}

Som somFromJson(const QJsonObject& json, int patternSize) {
    Som som;
    som.grid.side = requireInteger(json, "side", SomGrid::smallestSide, SomGrid::largestSide);
    const QString lattice = requireString(json, "lattice");
    if (lattice != "hexagonal" && lattice != "rectangular")
        throw Error(Tr::tr("the map's lattice is neither rectangular nor hexagonal"));
    som.grid.lattice = lattice == "hexagonal" ? SomLattice::Hexagonal : SomLattice::Rectangular;
    const std::vector<float> weights = requireFloats(json, "weights", som.grid.count() * patternSize);
    som.weights = Eigen::Map<const Matrix>(weights.data(), som.grid.count(), patternSize);
    for (int neuron = 0; neuron < som.grid.count(); ++neuron) {
        if (!(std::abs(som.weights.row(neuron).norm() - 1) < 0.01F))
            throw Error(Tr::tr("the map's weights are damaged"));
    }
    return som;
}

} // namespace nasion
