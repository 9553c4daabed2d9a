#pragma once

#include "core/recording/screened_signals.h"

namespace nasion {

/// The length of a window; a shorter span is one window. Throws when that leaves under 0.5 s.
int welchWindowSamples(const ScreenedSignals& pieces, double windowSeconds);

/// Where the first window from the sample `from` on starts. Windows lie `hop` apart from the last gap, so the
/// cut into pieces does not move them.
int firstWelchWindow(const ScreenedPiece& piece, int from, int hop);

} // namespace nasion
