#include "core/learn/reservoir/echo_state.h"

#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"

#include <hwy/aligned_allocator.h>

#include <atomic>

namespace nasion {
namespace {

/// In the order of EchoWiring.
QStringList echoWiringNames() {
    return {"single", "sample_by_sample", "shared", "joined", "separate", "deep"};
}

/// One run of a reservoir through time.
struct EchoRun {
    int reservoir = 0;
    int firstSeries = 0;
    int seriesCount = 1;
    /// Its input starts with the previous run's state.
    bool chained = false;
    bool read = true;
};

int echoSteps(const EchoLayout& layout) {
    return layout.wiring == EchoWiring::SampleBySample ? layout.samples : layout.pieces;
}

int echoInputs(const EchoLayout& layout, const EchoRun& run, int neurons) {
    return (run.chained ? neurons : 0) + run.seriesCount * (layout.samples / echoSteps(layout));
}

std::vector<EchoRun> echoRuns(const EchoLayout& layout) {
    if (layout.pieces < 1 || layout.samples % layout.pieces != 0)
        throw Error(
            Tr::tr("%1 samples cannot be cut into %2 equal pieces").arg(layout.samples).arg(layout.pieces));
    if (layout.series < 1 || layout.chosenSeries < 0 || layout.chosenSeries >= layout.series)
        throw Error(Tr::tr("the reservoir is to read a series that is not there"));
    if (layout.wiring == EchoWiring::Single)
        return {{0, layout.chosenSeries}};
    if (layout.wiring == EchoWiring::SampleBySample || layout.wiring == EchoWiring::Joined)
        return {{0, 0, layout.series}};
    const bool deep = layout.wiring == EchoWiring::Deep;
    std::vector<EchoRun> runs(layout.series);
    for (int series = 0; series < layout.series; ++series)
        runs[series] = {layout.wiring == EchoWiring::Shared ? 0 : series, series, 1, deep && series > 0,
                        !deep || series + 1 == layout.series};
    return runs;
}

/// The features of up to `reservoirLanes` examples, from row `first` on.
void echoBlock(const EchoStateNetwork& network, const MatrixView& examples, int first, Matrix& features) {
    const EchoLayout& layout = network.layout;
    const int lanes = std::min(reservoirLanes, int(examples.rows()) - first);
    const int neurons = network.reservoirs.front().neurons;
    const int steps = echoSteps(layout);
    const int piece = layout.samples / steps;
    const std::size_t stateSize = std::size_t(neurons) * reservoirLanes;
    const std::size_t inputSize = stateSize + std::size_t(layout.series) * piece * reservoirLanes;
    // The state before each step and after the last; a chained run replaces its predecessor's as it goes.
    const auto storage = hwy::AllocateAligned<float>((steps + 1) * stateSize + inputSize);
    float* states = storage.get();
    float* input = states + (steps + 1) * stateSize;
    std::fill_n(states, stateSize, 0.0F);
    std::fill_n(input, inputSize, 0.0F);

    int feature = 0;
    for (const EchoRun& run : echoRuns(layout)) {
        for (int step = 0; step < steps; ++step) {
            float* next = states + (step + 1) * stateSize;
            float* row = run.chained ? std::copy_n(next, stateSize, input) : input;
            for (int series = run.firstSeries; series < run.firstSeries + run.seriesCount; ++series) {
                for (int lane = 0; lane < lanes; ++lane) {
                    const float* from = rowSpan(examples, first + lane).data() + series * layout.samples;
                    for (int sample = 0; sample < piece; ++sample)
                        row[sample * reservoirLanes + lane] = from[step * piece + sample];
                }
                row += piece * reservoirLanes;
            }
            advanceReservoir(arraysOf(network.reservoirs[run.reservoir]), input, next - stateSize, next);
            if (!run.read)
                continue;
            for (int lane = 0; lane < lanes; ++lane)
                for (int neuron = 0; neuron < neurons; ++neuron)
                    features(first + lane, feature + neuron) = next[neuron * reservoirLanes + lane];
            feature += neurons;
        }
    }
}

} // namespace

int EchoStateNetwork::featureCount() const {
    return int(std::ranges::count_if(echoRuns(layout), &EchoRun::read)) * echoSteps(layout) *
           reservoirs.front().neurons;
}

EchoStateNetwork makeEchoStateNetwork(const EchoLayout& layout, const ReservoirOptions& options,
                                      std::uint64_t seed) {
    const std::vector<EchoRun> runs = echoRuns(layout);
    EchoStateNetwork network{layout, std::vector<Reservoir>(runs.back().reservoir + 1)};
    parallelFor(int(network.reservoirs.size()), [&](int index) {
        Random random(seed, index);
        network.reservoirs[index] =
            makeReservoir(echoInputs(layout, runs[index], options.neurons), options, random);
    });
    return network;
}

Matrix echoFeatures(const EchoStateNetwork& network, const MatrixView& examples, const Progress& progress) {
    if (examples.cols() != network.layout.series * network.layout.samples)
        throw Error(Tr::tr("the examples do not have the size that the reservoirs were made for"));
    Matrix features(examples.rows(), network.featureCount());
    const int blocks = (int(examples.rows()) + reservoirLanes - 1) / reservoirLanes;
    std::atomic<int> done = 0;
    parallelFor(blocks, [&](int block) {
        echoBlock(network, examples, block * reservoirLanes, features);
        progress.report(double(++done) / blocks);
    });
    return features;
}

ReservoirArrays arraysOf(const Reservoir& reservoir) {
    return {reservoir.neurons,           reservoir.inputs,
            reservoir.leakRate,          reservoir.inputWeights.data(),
            reservoir.firstLink.data(),  reservoir.linkSources.data(),
            reservoir.linkWeights.data()};
}

QJsonObject echoStateToJson(const EchoStateNetwork& network) {
    QJsonArray reservoirs;
    for (const Reservoir& reservoir : network.reservoirs)
        reservoirs.append(reservoirToJson(reservoir));
    const EchoLayout& layout = network.layout;
    return {{"wiring", echoWiringNames().at(int(layout.wiring))},
            {"series", layout.series},
            {"samples", layout.samples},
            {"pieces", layout.pieces},
            {"chosen_series", layout.chosenSeries},
            {"reservoirs", reservoirs}};
}

EchoStateNetwork echoStateFromJson(const QJsonObject& stored) {
    const auto wiring = echoWiringNames().indexOf(requireString(stored, "wiring"));
    EchoStateNetwork network{
        {EchoWiring(std::max<qsizetype>(wiring, 0)), requireInteger(stored, "series", 1, 128),
         requireInteger(stored, "samples", 1, 4096), requireInteger(stored, "pieces", 1, 4096),
         requireInteger(stored, "chosen_series", 0, 127)},
        {}};
    for (const auto& reservoir : requireArray(stored, "reservoirs"))
        network.reservoirs.push_back(reservoirFromJson(reservoir.toObject()));
    const auto fits = [&](const EchoRun& run) {
        if (run.reservoir >= std::ssize(network.reservoirs))
            return false;
        const Reservoir& reservoir = network.reservoirs[run.reservoir];
        return reservoir.neurons == network.reservoirs.front().neurons &&
               reservoir.inputs == echoInputs(network.layout, run, reservoir.neurons);
    };
    if (wiring < 0 || !std::ranges::all_of(echoRuns(network.layout), fits))
        throw Error(Tr::tr("the reservoirs do not match their wiring"));
    return network;
}

} // namespace nasion
