#pragma once

#include "core/learn/network/network.h"
#include "core/learn/network/step.h"

namespace nasion::net {

/// Improves a network one batch at a time: weighted cross-entropy, and Adam (Kingma and Ba 2015).
class Trainer {
public:
    /// The network must outlive the trainer.
    Trainer(Network& network, double learningRate, std::vector<float> classWeights, std::uint64_t seed);

    /// Returns the mean loss of one batch, given as consecutive examples, and keeps its gradient.
    double computeGradient(const float* values, std::span<const int> labels);
    const std::vector<float>& gradient() const { return m_gradient; }
    /// One step along the gradient that was computed last.
    void update();

private:
    Network& m_network;
    StepPointer m_steps;
    double m_learningRate;
    std::vector<float> m_classWeights;
    Random m_dropout;
    int m_updates = 0;
    std::vector<float> m_gradient;
    std::vector<float> m_mean;
    std::vector<float> m_meanSquare;
};

} // namespace nasion::net
