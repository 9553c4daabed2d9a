#pragma once

#include <optional>

namespace nasion {

/// What a waking EEG may show at an age and still be normal. docs/methods/background.md gives the sources.
struct AgeNorms {
    /// A posterior rhythm under this is slow. 0 before one is expected.
    float lowestPosteriorHz = 8;
    /// How many times an adult's ratio of slow to fast power is tolerated.
    float slowTolerance = 1;
    /// Whether the posterior slow waves of youth occur, which may be one-sided.
    bool posteriorSlowWaves = false;
};

/// An adult's when the age is unknown.
AgeNorms normsAtAge(std::optional<double> years);

} // namespace nasion
