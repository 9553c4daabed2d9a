#pragma once

#include <cstdint>

namespace nasion {

/// Folds any index into [0, count) as mirrors at both ends would, without repeating the end samples.
inline std::int64_t mirroredIndex(std::int64_t index, std::int64_t count) {
    if (count <= 1)
        return 0;
    const std::int64_t period = 2 * (count - 1);
    const std::int64_t phase = (index % period + period) % period;
    return phase < count ? phase : period - phase;
}

} // namespace nasion
