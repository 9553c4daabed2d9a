#pragma once

#include "app/cli/measure_arguments.h"
#include "core/microstates/microstates.h"

namespace nasion::cli {

struct MicrostatesArguments : MeasureArguments {
    ClusterOptions clustering;
    BackfitOptions backfit;
    QString method = "modified-kmeans";
    QString band = "1,30";
    int seed = 1;
    QString criteria, lvq, mapsPath, savePath;

    std::vector<Argument> allArguments();

    /// Both throw a UsageError for a value that makes no sense.
    MicrostateOptions options() const;
    std::optional<std::pair<int, int>> criteriaRange() const;
};

} // namespace nasion::cli
