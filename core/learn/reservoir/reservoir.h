#pragma once

#include "core/base/random.h"

#include <QJsonObject>

#include <vector>

namespace nasion {

enum class ReservoirTopology { Regular, SmallWorld, Random };

/// The defaults are those of Bissaro 2021, which gives no leak rate.
struct ReservoirOptions {
    ReservoirTopology topology = ReservoirTopology::Regular;
    int neurons = 200;
    /// The share of all neurons that feed each one.
    double density = 0.1;
    double weightDeviation = 0.15;
    /// The small world's chance that a link of the ring is moved.
    double rewiring = 0.1;
    double leakRate = 0.5;
};

/// The fixed, random layer of an echo state network: x ← (1 − α)x + α tanh(Win [1; u] + W x).
struct Reservoir {
    int neurons = 0;
    int inputs = 0;
    float leakRate = 1;
    /// Win as [neuron][1 + input], the bias first.
    std::vector<float> inputWeights;
    /// W by rows: neuron n has the links from firstLink[n] up to firstLink[n + 1].
    std::vector<int> firstLink;
    std::vector<int> linkSources;
    std::vector<float> linkWeights;
};

/// Links that would give a spectral radius of 1 or more are scaled down to 0.95.
Reservoir makeReservoir(int inputs, const ReservoirOptions& options, Random& random);

/// The largest magnitude among W's eigenvalues, to about three digits.
double spectralRadius(const Reservoir& reservoir);

QJsonObject reservoirToJson(const Reservoir& reservoir);
Reservoir reservoirFromJson(const QJsonObject& stored);

} // namespace nasion
