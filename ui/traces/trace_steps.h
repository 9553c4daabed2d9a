#pragma once

#include "ui/document/viewport.h"

namespace nasion {

/// Positive steps make the traces larger.
void stepGain(Viewport& viewport, int steps);
/// Positive steps make the paper faster. The cursor, if it is on the page, stays in its place.
void stepPaperSpeed(Viewport& viewport, int steps);

} // namespace nasion
