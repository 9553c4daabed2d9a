#pragma once

#include "core/base/matrix.h"
#include "core/base/progress.h"

namespace nasion {

/// The defaults of the first two are those of Küster 2022.
struct LvqOptions {
    double rate = 0.005;
    int mostEpochs = 50;
    /// The part of the peaks that is held out, and how many epochs its error may go without a new low.
    double validationShare = 0.2;
    int patience = 6;
    std::uint64_t seed = 1;
};

struct LvqResult {
    /// Of zero mean and unit length, in the order of the initial ones.
    Matrix maps;
    /// The class of each map.
    std::vector<int> classes;
    /// The share of held-out peaks whose nearest map has another class: at the start, and after each epoch.
    std::vector<double> validationErrors;
    /// The epoch that gave `maps`, from 1.
    int bestEpoch = 0;
};

/// LVQ1 (Kohonen 1995), ignoring polarity: the nearest map moves towards a peak of its own class and away
/// from any other. `classes` gives each peak's, from 0. A map's class is that of most of its peaks, and every
/// class gets a map. Throws with one class, or with more classes than maps.
LvqResult tuneWithLvq(const MatrixView& peaks, std::span<const int> classes, const MatrixView& initialMaps,
                      const LvqOptions& options = {}, const Progress& progress = {});

/// Initial maps for LVQ from random weights.
Matrix randomMaps(int k, int electrodeCount, std::uint64_t seed);

} // namespace nasion
