#include "core/learn/network/trainer.h"

#include "core/base/parallel.h"
#include "core/learn/softmax.h"

namespace nasion::net {

Trainer::Trainer(Network& network, double learningRate, std::vector<float> classWeights, std::uint64_t seed)
    : m_network(network), m_steps(makeSteps(network.input, network.layers)), m_learningRate(learningRate),
      m_classWeights(std::move(classWeights)), m_dropout(seed), m_gradient(network.weights.size()),
      m_mean(network.weights.size()), m_meanSquare(network.weights.size()) {}

double Trainer::computeGradient(const float* values, std::span<const int> labels) {
    const Batch batch{int(labels.size()), m_network.weights.data(), m_gradient.data(), &m_dropout};
    Matrix classScores(batch.count, m_network.classCount());
    m_steps->forward(batch, values, classScores.data());

    Matrix errors = classScores;
    double loss = 0;
    for (int example = 0; example < batch.count; ++example) {
        const std::span<float> row = rowSpan(errors, example);
        const float weight = m_classWeights[labels[example]] / float(batch.count);
        applySoftmax(row);
        loss -= weight * std::log(std::max(row[labels[example]], 1e-30F));
        row[labels[example]] -= 1;
        // An error too small to matter would fill the net with subnormal numbers, which are very slow.
        for (float& error : row)
            error = std::abs(error) < 1e-9F ? 0 : error * weight;
    }
    m_steps->backward(batch, values, classScores.data(), errors.data(), nullptr);
    return loss;
}

void Trainer::update() {
    constexpr float meanDecay = 0.9F;
    constexpr float squareDecay = 0.999F;
    // Keeps the averages of an idle weight from decaying into subnormal numbers.
    constexpr float tiny = 1e-30F;
    ++m_updates;
    const double correction = std::sqrt(1 - std::pow(double(squareDecay), m_updates));
    const auto rate = float(m_learningRate * correction / (1 - std::pow(double(meanDecay), m_updates)));
    const auto epsilon = float(1e-8 * correction);
    const Parts parts(std::ssize(m_gradient), 16);
    parallelFor(parts.count, [&](int part) {
        const float* gradient = &m_gradient[parts.first(part)];
        float* mean = &m_mean[parts.first(part)];
        float* meanSquare = &m_meanSquare[parts.first(part)];
        float* weights = &m_network.weights[parts.first(part)];
        const int count = parts.size(part);
        const float stepSize = rate;
        const float guard = epsilon;
        for (int index = 0; index < count; ++index) {
            const float slope = gradient[index];
            const float first = meanDecay * mean[index] + (1 - meanDecay) * slope + tiny;
            const float second = squareDecay * meanSquare[index] + (1 - squareDecay) * slope * slope + tiny;
            mean[index] = first;
            meanSquare[index] = second;
            weights[index] -= stepSize * first / (std::sqrt(second) + guard);
        }
    });
}

} // namespace nasion::net
