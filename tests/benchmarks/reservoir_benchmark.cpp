// Times MS-DeepESN features. reservoir_peer.py runs this beside the same computation in NumPy.
#include "core/base/json.h"
#include "core/learn/reservoir/echo_state.h"

#include <chrono>
#include <cstdio>
#include <ctime>

using namespace nasion;

/// Usage: reservoir_benchmark [JSON]. Prints the best wall and CPU seconds, and saves the problem to JSON.
int main(int count, char** arguments) {
    const EchoStateNetwork network = makeEchoStateNetwork({EchoWiring::Deep, 20, 400, 10}, {}, 1);
    Random random(1);
    const Matrix examples = Matrix::NullaryExpr(540, 20 * 400, [&] { return float(random.normal()); });

    Matrix features;
    double wallSeconds = INFINITY;
    double cpuSeconds = INFINITY;
    for (int repeat = 0; repeat < 3; ++repeat) {
        const auto start = std::chrono::steady_clock::now();
        const std::clock_t cpuStart = std::clock();
        features = echoFeatures(network, examples);
        cpuSeconds = std::min(cpuSeconds, double(std::clock() - cpuStart) / CLOCKS_PER_SEC);
        wallSeconds = std::min(
            wallSeconds, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    std::printf("%.4f %.4f\n", wallSeconds, cpuSeconds);
    if (count > 1)
        writeJsonFile(arguments[1], {"reservoir benchmark"},
                      {{"network", echoStateToJson(network)},
                       {"examples", packFloats({examples.data(), std::size_t(examples.size())})},
                       {"features", packFloats({features.data(), std::size_t(features.size())})}});
}
