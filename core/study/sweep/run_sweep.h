#pragma once

#include "core/study/sweep/sweep_result.h"
#include "core/study/sweep_plan.h"

namespace nasion {

struct SweepSettings {
    /// Where finished parts are kept, so that a run resumes. Empty: nowhere.
    QString partsFolder = {};
    /// The folds inside each fold of the nested estimate; 0 leaves it out.
    int innerFolds = 3;
};

/// Runs the parts that are not finished yet, on all cores. Throws when every row fails.
SweepResult runSweep(Study& study, const SweepPlan& plan, const SweepSettings& settings,
                     const Progress& progress);

/// Runs only every `shardCount`th part, from `shard` (counted from 0). runSweep then merges them.
void runSweepShard(Study& study, const SweepPlan& plan, const SweepSettings& settings, int shard,
                   int shardCount, const Progress& progress);

} // namespace nasion
