#pragma once

#include "ui/traces/page_geometry.h"

namespace nasion {

/// Positive steps make the traces larger.
void stepGain(Viewport& viewport, int steps);
/// Positive steps make the paper faster. The cursor, if it is on the page, stays in its place.
void stepPaperSpeed(Viewport& viewport, int steps);

/// The step, in µV/mm, at which the page's EEG keeps to its rows; none without EEG.
std::optional<double> sensitivityThatFits(const Page& page, const PageGeometry& geometry);

} // namespace nasion
