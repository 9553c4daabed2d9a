#pragma once

#include "core/analysis/spike/patterns.h"
#include "core/study/task.h"

namespace nasion {

/// The Kohonen map of Azevedo 2014, and the detector around it.
std::shared_ptr<const Task> makeSpikeTask();

/// As many training and test patterns as the thesis had, from different people of a data set.
std::pair<PatternSet, PatternSet> drawExamplePatterns(const QString& datasetPath, const Progress& progress);

} // namespace nasion
