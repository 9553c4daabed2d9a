#pragma once

#include "core/base/matrix.h"
#include "core/base/progress.h"
#include "core/learn/reservoir/reservoir.h"
#include "core/learn/reservoir/reservoir_kernels.h"

namespace nasion {

/// How several series feed reservoirs (Bissaro 2021, chapters 4 and 5).
enum class EchoWiring {
    /// The pieces of one series.
    Single,
    /// MS-ESN-1: one sample of every series at each step.
    SampleBySample,
    /// MS-ESN-2: each series in turn through one reservoir.
    Shared,
    /// MS-ESN-3: the same piece of every series at each step.
    Joined,
    /// MS-ESN-4: each series through its own reservoir.
    Separate,
    /// MS-DeepESN: a chain in which each reservoir takes the previous one's state and the next series.
    Deep,
};

struct EchoLayout {
    EchoWiring wiring = EchoWiring::Deep;
    /// An example is `series` runs of `samples` values, one after another.
    int series = 1;
    int samples = 1;
    /// The steps that a series is cut into. It must divide `samples`.
    int pieces = 10;
    /// The series that EchoWiring::Single reads.
    int chosenSeries = 0;
};

/// Turns examples into reservoir states. Nothing in it is trained: a classifier reads the states.
struct EchoStateNetwork {
    EchoLayout layout;
    std::vector<Reservoir> reservoirs;

    int featureCount() const;
};

EchoStateNetwork makeEchoStateNetwork(const EchoLayout& layout, const ReservoirOptions& options,
                                      std::uint64_t seed);

/// A row for each row of `examples`: every state that is read, as [series][step][neuron].
Matrix echoFeatures(const EchoStateNetwork& network, const MatrixView& examples,
                    const Progress& progress = {});

ReservoirArrays arraysOf(const Reservoir& reservoir);

QJsonObject echoStateToJson(const EchoStateNetwork& network);
EchoStateNetwork echoStateFromJson(const QJsonObject& stored);

} // namespace nasion
