#include "core/learn/network/network.h"

#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/tr.h"
#include "core/learn/network/step.h"
#include "core/learn/softmax.h"

namespace nasion::net {
namespace {

StepPointer classifierSteps(const Network& network) {
    if (network.layers.empty() || network.layers.back().kind != Layer::Kind::Scores)
        throw Error(Tr::tr("a network must end with its class scores"));
    return makeSteps(network.input, network.layers);
}

StepPointer convolutionSteps(const Network& network) {
    Layers layers = network.layers;
    while (!layers.empty() && layers.back().kind != Layer::Kind::Convolution)
        layers.pop_back();
    return makeSteps(network.input, layers);
}

Matrix outputsOf(Step& steps, const Network& network, const Examples& examples, const Progress& progress) {
    const std::int64_t size = network.input.size();
    const int batchSize = int(std::clamp<std::int64_t>(200'000 / size, 12, 128));
    Matrix outputs(examples.count, steps.output().size());
    Buffer buffer;
    for (int first = 0; first < examples.count; first += batchSize) {
        progress.report(double(first) / examples.count);
        const int count = std::min(batchSize, examples.count - first);
        float* values = buffer.reserve(count * size);
        for (int index = 0; index < count; ++index)
            examples.fill(first + index, {values + index * size, std::size_t(size)});
        steps.forward({count, network.weights.data()}, values, &outputs(first, 0));
    }
    return outputs;
}

} // namespace

Network makeNetwork(const Shape& input, Layers layers, std::uint64_t seed) {
    Network network{input, std::move(layers), {}};
    const StepPointer steps = classifierSteps(network);
    network.weights.resize(steps->weightCount());
    Random random(seed);
    steps->initialise(network.weights.data(), random);
    return network;
}

Matrix classProbabilities(const Network& network, const Examples& examples, const Progress& progress) {
    Matrix values = outputsOf(*classifierSteps(network), network, examples, progress);
    softmaxRows(values);
    return values;
}

Matrix convolutionFeatures(const Network& network, const Examples& examples, const Progress& progress) {
    return outputsOf(*convolutionSteps(network), network, examples, progress);
}

int convolutionFeatureCount(const Network& network) {
    return int(convolutionSteps(network)->output().size());
}

QJsonObject networkToJson(const Network& network) {
    return {{"rows", network.input.extent.rows},      {"columns", network.input.extent.columns},
            {"time", network.input.extent.time},      {"channels", network.input.channels},
            {"layers", layersToJson(network.layers)}, {"weights", packFloats(network.weights)}};
}

Network networkFromJson(const QJsonObject& stored) {
    const Extent extent{requireInteger(stored, "rows", 1, 32), requireInteger(stored, "columns", 1, 32),
                        requireInteger(stored, "time", 1, 8192)};
    Network network{{extent, requireInteger(stored, "channels", 1, 64)},
                    layersFromJson(requireArray(stored, "layers")),
                    {}};
    network.weights = requireFloats(stored, "weights", classifierSteps(network)->weightCount());
    return network;
}

} // namespace nasion::net
