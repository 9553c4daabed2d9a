#pragma once

#include "core/base/progress.h"
#include "core/base/random.h"
#include "core/recording/recording.h"
#include "core/study/dataset.h"

namespace nasion::seizure {

/// The seizures marked beside the recording or, where there is no such mark at all, inside it. Sorted, with
/// overlapping ones joined. The rest of the recording counts as free of seizures.
std::vector<TimeSpan> markedSeizures(const DatasetItem& item, const Recording& recording);

/// The seizure that holds the middle of a second, or null.
const TimeSpan* seizureAt(std::span<const TimeSpan> seizures, int second);

/// What is learned from, in whole seconds and each within one segment. A short recording gives all of
/// itself; a long one its seizures with their surroundings, its rejected findings and 4 minutes of each hour.
std::vector<TimeSpan> trainingStretches(const DatasetItem& item, const Recording& recording,
                                        std::span<const TimeSpan> seizures, Random& random);

/// Opens the recording with its review's corrections, and throws unless it has enough of the double banana.
Recording openForSeizures(const DatasetItem& item, const Progress& progress);

} // namespace nasion::seizure
