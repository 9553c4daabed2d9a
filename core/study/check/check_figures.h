#pragma once

#include "core/study/check/model_check.h"

namespace nasion {

/// The shares of people and recordings flagged, and the figures by event, with intervals over people. With
/// several data sets each gets its own too, under keys such as "children.false_events".
std::vector<Figure> checkFigures(const Study& study, std::span<const CheckedRecording> recordings);

/// Wilson's 95 % interval of a share of `count` independent cases.
Interval wilsonInterval(double share, int count);

} // namespace nasion
