#pragma once

#include "core/learn/network/network.h"

namespace nasion::net {

struct TrainingOptions {
    int maxEpochs = 50;
    int batchSize = 16;
    double learningRate = 3e-4;
    /// The share of each class's groups that is set aside to stop early. With 0, every epoch is run.
    double validationShare = 0.2;
    /// Training stops after this many epochs without a better validation loss.
    int patience = 5;
    /// Weights each class by the inverse of its frequency.
    bool balanceClasses = true;
    std::uint64_t seed = 1;
};

struct TrainingHistory {
    /// Empty when nothing was set aside.
    std::vector<double> validationLoss;
    /// The epoch, from 0, whose weights the network has.
    int keptEpoch = 0;
};

/// Examples of one group (a person) are all trained on, or all set aside.
TrainingHistory trainNetwork(Network& network, const Examples& examples, std::span<const int> labels,
                             std::span<const int> groups, const TrainingOptions& options,
                             const Progress& progress = {});

} // namespace nasion::net
