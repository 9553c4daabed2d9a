#pragma once

#include "core/base/random.h"
#include "core/learn/classifier.h"
#include "core/learn/network/layers.h"

namespace nasion::fuzz {

/// A few examples of noise are enough, since only the stored form matters.
inline ClassifierPointer tinyClassifier(const QString& spec, int featureCount, int classCount) {
    Random random(1);
    Examples examples{Matrix(4 * classCount, featureCount), {}, classCount};
    for (int row = 0; row < examples.features.rows(); ++row) {
        examples.labels.push_back(row % classCount);
        for (float& value : rowSpan(examples.features, row))
            value = float(random.normal(row % classCount, 1));
    }
    return fitClassifier(ClassifierSpec::parse(spec), examples);
}

/// One layer of each kind.
inline net::Layers tinyLayers() {
    using namespace net;
    return {branches({{decimate(2), convolution(2, {3, 3, 3}), poolTo(3)},
                      {movingAverage(4), convolution(2, {1, 1, 2}, {1, 1, 2}), poolTo(2)}}),
            maxPool({3, 3, 2}, {3, 3, 2}),
            convolution(2, {1, 1, 2}),
            dense(3),
            dropout(0.1),
            scores(2)};
}

} // namespace nasion::fuzz
