#pragma once

#include "core/study/evaluation.h"

namespace nasion::seizure {

/// Adds the figures by event to an evaluation whose cases are all the seconds of its recordings, in order.
/// With several data sets it adds each one's own too, under keys such as "background.false_events".
/// The details name each missed seizure and each false event of the first repeat.
void addEventFigures(Evaluation& evaluation, const Dataset& dataset);

} // namespace nasion::seizure
