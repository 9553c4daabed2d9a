#pragma once

#include "core/base/matrix.h"

namespace nasion {

/// The label of a sample that no map fits.
constexpr int unassignedState = -1;

/// The steps run in this order. 0 switches one off.
struct BackfitOptions {
    /// A sample that correlates less than this with every map stays unassigned.
    double correlationFloor = 0;
    /// Windowed smoothing: how far it looks to each side, and how much each agreeing neighbour counts.
    double smoothingHalfWindowMs = 0;
    double smoothingStrength = 5;
    /// Shorter runs are dissolved (Küster 2022).
    double minimumSegmentMs = 30;

    bool operator==(const BackfitOptions&) const = default;
};

/// One value of each for every sample of an unbroken stretch.
struct Segmentation {
    std::vector<int> labels;
    std::vector<float> gfp;
    /// The absolute spatial correlation with the sample's map; 0 where it has none.
    std::vector<float> correlations;
};

/// Gives each sample the map of least global map dissimilarity, ignoring polarity, and then smooths.
/// `microvolts` has a row for each electrode, and `maps` a column. Throws when a value is not a number.
Segmentation backfit(const MatrixView& microvolts, double rateHz, const MatrixView& maps,
                     const BackfitOptions& options = {});

} // namespace nasion
