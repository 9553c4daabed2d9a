#pragma once

#include "core/analysis/seizure/seizure_model.h"
#include "core/study/seizure/training_rows.h"

#include <optional>

namespace nasion::seizure {

struct DetectorSettings {
    /// Unset: boosted trees in which some features may only raise the score and others only lower it.
    std::optional<ClassifierSpec> classifier;
    int trees = 0;
    double threshold = 0.5;
};

/// The class of one recording's second, or nothing where a model may not learn from it.
using SecondLabel = std::function<std::optional<int>(int item, int second)>;

SeizureModel fitDetector(std::span<const ItemFeatures> rows, const SecondLabel& labelOf,
                         std::span<const int> personOfItem, const DetectorSettings& settings,
                         std::uint64_t seed, const Progress& progress);

/// The detector's features have very different ranges, so they are standardised unless `spec` says otherwise.
inline ClassifierSpec scaledForDetector(const ClassifierSpec& spec) {
    return spec.parameters.contains("scale") ? spec : spec.with("scale", "standard");
}

} // namespace nasion::seizure
