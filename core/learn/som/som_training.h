#pragma once

#include "core/base/progress.h"
#include "core/learn/som/som.h"

#include <cstdint>

namespace nasion {

/// The defaults are those of Azevedo 2014. While the map orders itself, the rate and the radius decay
/// exponentially from their first values to their last, where they then stay.
struct SomSettings {
    static constexpr int mostEpochs = 10000;

    SomGrid grid = {};
    SomNeighbourhood neighbourhood = SomNeighbourhood::MexicanHat;
    int epochs = 1000;
    /// Once the map is ordered, training stops at this topographic error. Negative: never.
    double stopAtError = 0.001;
    double firstRate = 0.5;
    double lastRate = 0.01;
    /// The first radius reaches across the map.
    double lastRadius = 0.3;
    std::uint64_t seed = 1;

    /// Half of the epochs, and at most 100.
    int orderingEpochs() const;
    /// Epochs count from 0.
    double rateAt(int epoch) const;
    double radiusAt(int epoch) const;
};

struct SomTraining {
    Som som;
    /// One for each epoch so far, measured as the patterns were presented; the last of a finished run is
    /// measured on the final weights.
    std::vector<SomErrors> errors;
    /// Of each pattern, measured likewise.
    std::vector<SomMatch> matches;
    /// It stopped at the wanted error, not at the last epoch.
    bool reachedError = false;
};

/// Kohonen's sequential rule from random weights, with the patterns (rows of unit length) in a new random
/// order in each epoch. Throws when there is no pattern or a setting is out of range.
SomTraining trainSom(const MatrixView& patterns, const SomSettings& settings, const Progress& progress = {},
                     const std::function<void(const SomTraining&)>& afterEpoch = {});

} // namespace nasion
