#include "core/base/random.h"
#include "core/learn/som/som_kernels.h"
#include "core/learn/som/som_training.h"

#include <cstdio>
#include <ctime>
#include <utility>

using namespace nasion;

namespace {

double cpuSecondsOf(const std::function<void()>& work) {
    const std::clock_t start = std::clock();
    work();
    return double(std::clock() - start) / CLOCKS_PER_SEC;
}

} // namespace

/// The thesis's 15 x 15 map on 570 patterns. The peer of the winner search is its plain loop.
int main() {
    for (const int size : {128, 512}) {
        Random random(1);
        Matrix patterns(570, size);
        for (float& value : std::span(patterns.data(), patterns.size()))
            value = float(random.normal());
        scaleRowsToUnitLength(patterns);
        SomTraining trained;
        const double training = cpuSecondsOf([&] { trained = trainSom(patterns, {}); });
        std::vector<float> products(trained.som.grid.count());
        const auto search = [&](auto kernel) {
            return cpuSecondsOf([&] {
                for (int index = 0; index < 10 * patterns.rows(); ++index)
                    kernel(trained.som.weights.data(),
                           rowSpan(std::as_const(patterns), index % patterns.rows()), products);
            });
        };
        std::printf(
            "%d samples: %zu epochs in %.2f s; the winner search is %.1f times as fast as the plain loop\n",
            size, trained.errors.size(), training, search(neuronProductsPlain) / search(neuronProducts));
    }
}
