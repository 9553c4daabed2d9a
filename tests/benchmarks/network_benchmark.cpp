// Times a training step of each net. network_peer.py runs this beside python3-torch.
#include "core/learn/network/architectures.h"
#include "core/learn/network/trainer.h"

#include <chrono>
#include <cstdio>
#include <ctime>

using namespace nasion;

/// Usage: network_benchmark [c1|c2|multi [GRID [SAMPLES [BATCH]]]]. Prints the best wall and CPU seconds.
int main(int count, char** arguments) {
    const std::string name = count > 1 ? arguments[1] : "c1";
    const auto number = [&](int index, int usual) {
        return count > index ? std::stoi(arguments[index]) : usual;
    };
    const net::Shape shape{{number(2, 5), number(2, 5), number(3, 400)}};
    net::Network network = net::makeNetwork(shape,
                                            (name == "c1"   ? net::c1
                                             : name == "c2" ? net::c2
                                                            : net::multi)(2),
                                            1);
    net::Trainer trainer(network, 3e-4, {1, 1}, 1);

    Random random(1);
    std::vector<int> labels(number(4, 16));
    std::ranges::generate(labels, [&] { return random.below(2); });
    std::vector<float> values(labels.size() * shape.size());
    std::ranges::generate(values, [&] { return float(random.normal()); });

    double wallSeconds = INFINITY;
    double cpuSeconds = INFINITY;
    for (int repeat = 0; repeat < 4; ++repeat) {
        const auto start = std::chrono::steady_clock::now();
        const std::clock_t cpuStart = std::clock();
        trainer.computeGradient(values.data(), labels);
        trainer.update();
        cpuSeconds = std::min(cpuSeconds, double(std::clock() - cpuStart) / CLOCKS_PER_SEC);
        wallSeconds = std::min(
            wallSeconds, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    std::printf("%.4f %.4f\n", wallSeconds, cpuSeconds);
}
