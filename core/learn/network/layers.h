#pragma once

#include <QJsonArray>

#include <cstdint>
#include <vector>

namespace nasion::net {

/// Along the three axes of a volume.
struct Extent {
    int rows = 1;
    int columns = 1;
    int time = 1;

    std::int64_t size() const { return std::int64_t(rows) * columns * time; }
};

/// One example's values, stored as [row][column][time][channel].
struct Shape {
    Extent extent;
    int channels = 1;

    std::int64_t size() const { return extent.size() * channels; }
};

/// One word of the vocabulary below. Padding is "same": an axis of n shrinks to n / stride, rounded up.
struct Layer {
    enum class Kind {
        Convolution,
        MaxPool,
        PoolTo,
        Decimate,
        MovingAverage,
        Branches,
        Dense,
        Dropout,
        Scores
    };

    Kind kind = Kind::Dense;
    /// Filters, units, time steps or samples, as the kind needs.
    int count = 1;
    Extent size = {};
    Extent stride = {};
    double rate = 0;
    std::vector<std::vector<Layer>> paths = {};
};
using Layers = std::vector<Layer>;

/// Followed by ReLU.
Layer convolution(int filters, Extent size, Extent stride = {});
Layer maxPool(Extent size, Extent stride);
/// A max pool along time that leaves at most `steps`.
Layer poolTo(int steps);
/// Keeps every `factor`-th time step.
Layer decimate(int factor);
/// Means of `samples` consecutive time steps, without padding.
Layer movingAverage(int samples);
/// Gives its input to each path, and joins their outputs along time.
Layer branches(std::vector<Layers> paths);
/// Followed by ReLU.
Layer dense(int units);
Layer dropout(double rate);
/// The last layer: one score for each class, read through softmax.
Layer scores(int classes);

QJsonArray layersToJson(const Layers& layers);
Layers layersFromJson(const QJsonArray& stored);

} // namespace nasion::net
