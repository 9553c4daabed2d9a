#pragma once

#include <span>

namespace nasion {

/// Writes the window, less its mean, times the taper. Both others are as long as `window`.
void centreAndTaper(std::span<const float> window, const float* taper, float* tapered);
void centreAndTaperPlain(std::span<const float> window, const float* taper, float* tapered);

} // namespace nasion
