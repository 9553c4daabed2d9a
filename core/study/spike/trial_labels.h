#pragma once

#include "core/study/spike/marks.h"
#include "core/study/spike/planter.h"
#include "core/study/spike/trials.h"

namespace nasion {

/// Each gives the trial's candidates their labels, and the trial its targets.
void labelFromMarks(Trial& trial, const RecordingMarks& marks, const TimeSpan& span);
/// This one also drops the candidates that have nothing to do with what was planted.
void labelFromPlanting(Trial& trial, const Planter& planter, const ScalpLayout& layout);

} // namespace nasion
