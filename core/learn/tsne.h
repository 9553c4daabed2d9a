#pragma once

#include "core/base/matrix.h"
#include "core/base/progress.h"

namespace nasion {

struct TsneSettings {
    /// Lowered when there are too few rows for it.
    double perplexity = 30;
    int iterations = 750;
};

struct Embedding {
    /// Two columns.
    Matrix points;
    /// The Kullback-Leibler divergence that t-SNE lowers.
    double divergence = 0;
};

/// Exact t-SNE (van der Maaten and Hinton 2008), started from the principal components, so that it needs
/// no seed. Time and memory grow with the square of the rows; more than `tsneRowLimit` are refused.
Embedding tsne(const MatrixView& rows, const TsneSettings& settings = {}, const Progress& progress = {});

constexpr int tsneRowLimit = 5000;

} // namespace nasion
