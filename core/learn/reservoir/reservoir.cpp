#include "core/learn/reservoir/reservoir.h"

#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/tr.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nasion {
namespace {

constexpr int mostReservoirNeurons = 2000;

/// linked[a][b] when neuron b feeds neuron a.
using NeuronLinks = std::vector<std::vector<char>>;

/// A ring whose links each move, with the given chance, to a random neuron (Watts and Strogatz 1998).
NeuronLinks ringLinks(int neurons, int eachSide, double rewiring, Random& random) {
    NeuronLinks linked(neurons, std::vector<char>(neurons));
    const auto set = [&](int one, int other, char value) { linked[one][other] = linked[other][one] = value; };
    for (int neuron = 0; neuron < neurons; ++neuron)
        for (int distance = 1; distance <= eachSide; ++distance)
            set(neuron, (neuron + distance) % neurons, 1);
    for (int neuron = 0; neuron < neurons; ++neuron) {
        for (int distance = 1; distance <= eachSide; ++distance) {
            if (!random.chance(rewiring))
                continue;
            std::vector<int> strangers;
            for (int other = 0; other < neurons; ++other)
                if (other != neuron && !linked[neuron][other])
                    strangers.push_back(other);
            if (strangers.empty())
                continue;
            set(neuron, (neuron + distance) % neurons, 0);
            set(neuron, strangers[random.below(int(strangers.size()))], 1);
        }
    }
    return linked;
}

NeuronLinks linksOf(const ReservoirOptions& options, Random& random) {
    const int neurons = options.neurons;
    if (options.topology != ReservoirTopology::Random) {
        const int eachSide =
            std::clamp(int(std::lround(options.density * neurons / 2)), 1, (neurons - 1) / 2);
        return ringLinks(neurons, eachSide,
                         options.topology == ReservoirTopology::SmallWorld ? options.rewiring : 0, random);
    }
    NeuronLinks linked(neurons, std::vector<char>(neurons));
    const int pairs = neurons * neurons;
    for (const int pair : random.sample(pairs, int(std::lround(options.density * pairs))))
        linked[pair / neurons][pair % neurons] = 1;
    return linked;
}

std::vector<int> storedIndices(const QJsonObject& stored, const QString& key, int maximum) {
    std::vector<int> indices;
    for (const auto& value : requireArray(stored, key)) {
        indices.push_back(value.toInt(-1));
        if (indices.back() < 0 || indices.back() > maximum)
            throw Error(Tr::tr("the reservoir's links are damaged"));
    }
    return indices;
}

} // namespace

Reservoir makeReservoir(int inputs, const ReservoirOptions& options, Random& random) {
    if (options.neurons < 3 || options.neurons > mostReservoirNeurons)
        throw Error(Tr::tr("a reservoir needs from 3 to %1 neurons").arg(mostReservoirNeurons));
    const auto isShare = [](double value) { return value > 0 && value <= 1; };
    if (!isShare(options.density) || !isShare(options.leakRate) || !isShare(options.weightDeviation))
        throw Error(
            Tr::tr("a reservoir's density, leak rate and weight deviation must be above 0 and at most 1"));

    Reservoir reservoir{options.neurons, inputs, float(options.leakRate), {}, {0}, {}, {}};
    for (const std::vector<char>& sources : linksOf(options, random)) {
        for (int source = 0; source < options.neurons; ++source) {
            if (!sources[source])
                continue;
            reservoir.linkSources.push_back(source);
            reservoir.linkWeights.push_back(float(random.normal(0, options.weightDeviation)));
        }
        reservoir.firstLink.push_back(int(reservoir.linkSources.size()));
    }
    reservoir.inputWeights.resize(std::size_t(options.neurons) * (inputs + 1));
    for (float& weight : reservoir.inputWeights)
        weight = float(random.normal(0, options.weightDeviation));
    if (const double radius = spectralRadius(reservoir); radius >= 1)
        for (float& weight : reservoir.linkWeights)
            weight *= float(0.95 / radius);
    return reservoir;
}

double spectralRadius(const Reservoir& reservoir) {
    // The mean growth of a vector under W. Unlike the vector itself, it settles for complex eigenvalues too.
    constexpr int settling = 400;
    constexpr int measured = 600;
    Random random(1);
    std::vector<double> state(reservoir.neurons);
    for (double& value : state)
        value = random.normal();
    std::vector<double> next(reservoir.neurons);
    double logGrowth = 0;
    for (int step = 0; step < settling + measured; ++step) {
        for (int neuron = 0; neuron < reservoir.neurons; ++neuron) {
            double sum = 0;
            for (int link = reservoir.firstLink[neuron]; link < reservoir.firstLink[neuron + 1]; ++link)
                sum += reservoir.linkWeights[link] * state[reservoir.linkSources[link]];
            next[neuron] = sum;
        }
        const double length = std::sqrt(std::inner_product(next.begin(), next.end(), next.begin(), 0.0));
        if (length == 0)
            return 0;
        std::ranges::transform(next, state.begin(), [&](double value) { return value / length; });
        if (step >= settling)
            logGrowth += std::log(length);
    }
    return std::exp(logGrowth / measured);
}

QJsonObject reservoirToJson(const Reservoir& reservoir) {
    return {{"neurons", reservoir.neurons},
            {"inputs", reservoir.inputs},
            {"leak_rate", reservoir.leakRate},
            {"spectral_radius", spectralRadius(reservoir)},
            {"input_weights", packFloats(reservoir.inputWeights)},
            {"first_link", toJsonArray(reservoir.firstLink)},
            {"link_sources", toJsonArray(reservoir.linkSources)},
            {"link_weights", packFloats(reservoir.linkWeights)}};
}

Reservoir reservoirFromJson(const QJsonObject& stored) {
    Reservoir reservoir;
    reservoir.neurons = requireInteger(stored, "neurons", 3, mostReservoirNeurons);
    reservoir.inputs = requireInteger(stored, "inputs", 1, 1 << 16);
    reservoir.leakRate = float(requireNumber(stored, "leak_rate"));
    reservoir.inputWeights =
        requireFloats(stored, "input_weights", reservoir.neurons * (reservoir.inputs + 1));
    reservoir.linkSources = storedIndices(stored, "link_sources", reservoir.neurons - 1);
    reservoir.linkWeights = requireFloats(stored, "link_weights", std::ssize(reservoir.linkSources));
    reservoir.firstLink = storedIndices(stored, "first_link", int(reservoir.linkSources.size()));
    if (std::ssize(reservoir.firstLink) != reservoir.neurons + 1 ||
        !std::ranges::is_sorted(reservoir.firstLink))
        throw Error(Tr::tr("the reservoir's links are damaged"));
    return reservoir;
}

} // namespace nasion
