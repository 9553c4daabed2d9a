#pragma once

#include "core/base/matrix.h"
#include "core/base/progress.h"
#include "core/learn/network/layers.h"

#include <QJsonObject>

#include <functional>

namespace nasion::net {

/// Examples that are made on demand, so that a large set never stands in memory as volumes.
struct Examples {
    int count = 0;
    std::function<void(int index, std::span<float> values)> fill;
};

/// A classifier as plain data. Any number of threads may use one at once.
struct Network {
    Shape input;
    /// They end with `scores`.
    Layers layers;
    std::vector<float> weights;

    int classCount() const { return layers.back().count; }
};

/// With random weights.
Network makeNetwork(const Shape& input, Layers layers, std::uint64_t seed);

/// A row for each example, and a column for each class.
Matrix classProbabilities(const Network& network, const Examples& examples, const Progress& progress = {});
/// A row for each example: the output of the last convolution.
Matrix convolutionFeatures(const Network& network, const Examples& examples, const Progress& progress = {});
int convolutionFeatureCount(const Network& network);

QJsonObject networkToJson(const Network& network);
Network networkFromJson(const QJsonObject& stored);

} // namespace nasion::net
