#pragma once

#include "core/analysis/chunk.h"
#include "core/analysis/result.h"

namespace nasion {

/// For each quarter second of the chunk: 1 when it lies in a half second in which four fifths of the double
/// banana stay under 10 µV peak to peak, else 0. NaN where there is no signal at all.
Track suppressionTrack(const Chunk& chunk);

/// The share of the analysed time that is suppressed; NaN when there is none.
double suppressionRatio(std::span<const float> suppressed);

/// The ACNS term for a suppression ratio.
struct Continuity {
    /// Never translated: "continuous", "nearly_continuous", "discontinuous", "burst_suppression",
    /// "suppressed".
    QString key;
    QString title;
};
Continuity continuityOf(double ratio);

} // namespace nasion
