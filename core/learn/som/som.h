#pragma once

#include "core/base/matrix.h"
#include "core/learn/som/som_grid.h"

#include <QJsonObject>

namespace nasion {

/// A Kohonen map. Its weights, and every pattern that it is given, have unit length.
struct Som {
    SomGrid grid;
    /// A row for each neuron.
    Matrix weights;
};

struct SomMatch {
    int winner = 0;
    int runnerUp = 0;
    /// Euclidean, from the pattern to the winner.
    float distance = 0;
};

/// From a pattern's dot product with each neuron.
SomMatch bestMatch(std::span<const float> products);
std::vector<SomMatch> matchPatterns(const Som& som, const MatrixView& patterns);

struct SomErrors {
    /// The share of patterns whose two nearest neurons are not adjacent (Kiviluoto 1996).
    double topographic = 0;
    /// The mean distance from a pattern to its winner.
    double quantisation = 0;
};

SomErrors somErrors(const SomGrid& grid, std::span<const SomMatch> matches);

/// Each neuron's mean distance to its neighbours: high along the borders between clusters.
std::vector<float> uMatrix(const Som& som);

/// Scales each row to unit length; a row of zeros stays.
void scaleRowsToUnitLength(Matrix& rows);

QJsonObject somToJson(const Som& som);
/// Throws when it is damaged, or made for patterns of another size.
Som somFromJson(const QJsonObject& json, int patternSize);

} // namespace nasion
