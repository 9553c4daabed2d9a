#include "core/learn/network/architectures.h"

namespace nasion::net {
namespace {

Layers withDenseHead(Layers layers, int units, int classes) {
    layers.insert(layers.end(), {dense(units), dropout(0.1), dense(units), dropout(0.1), scores(classes)});
    return layers;
}

} // namespace

Layers c1(int classes) {
    const Layer pool = maxPool({1, 1, 3}, {1, 1, 2});
    return withDenseHead({convolution(96, {3, 3, 10}, {1, 1, 5}), pool, convolution(128, {3, 3, 3}), pool,
                          convolution(64, {3, 3, 3}), pool},
                         512, classes);
}

Layers c2(int classes) {
    return withDenseHead({convolution(96, {3, 3, 10}), maxPool({1, 1, 2}, {3, 3, 3}),
                          convolution(128, {3, 3, 3}), maxPool({3, 3, 3}, {2, 2, 2}),
                          convolution(32, {3, 3, 3})},
                         1024, classes);
}

Layers multi(int classes) {
    std::vector<Layers> views;
    for (const Layer& view : {decimate(1), decimate(2), decimate(3), decimate(4), decimate(5), decimate(6),
                              decimate(7), movingAverage(4), movingAverage(8), movingAverage(16)})
        views.push_back({view, convolution(96, {3, 3, 15}), poolTo(5)});
    const Layer pool = maxPool({1, 1, 2}, {1, 1, 2});
    return withDenseHead(
        {branches(views), convolution(128, {3, 3, 3}), pool, convolution(64, {3, 3, 3}), pool}, 512, classes);
}

} // namespace nasion::net
