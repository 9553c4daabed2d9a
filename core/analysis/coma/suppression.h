#pragma once

#include "core/analysis/chunk.h"
#include "core/analysis/result.h"

namespace nasion {

/// Fewer could show one flat region as a suppressed brain.
constexpr int fewestSuppressionPairs = 8;
/// From this suppression ratio on, a stretch is called suppressed as a whole.
constexpr double wholeSuppressionRatio = 0.85;
constexpr auto backgroundVoltageTrackName = "background_voltage";

/// For each quarter second of the chunk, the peak-to-peak voltage that four fifths of the double banana stay
/// under, in the quieter of the two half seconds that hold it. NaN where too few pairs hold the
/// patient's signal. The rules, the quantifiers and the trends all measure suppression by this.
Track backgroundVoltageTrack(const Chunk& chunk);
/// 1 where that voltage is under 10 µV, else 0 or NaN.
Track suppressionOf(Track voltage);
Track suppressionTrack(const Chunk& chunk);

/// Whether what lies between suppressions is mostly under 20 µV: an EEG that wavers about the 10 µV line has
/// no bursts, whatever its suppression ratio.
bool lacksBursts(std::span<const float> voltages);

/// The share of the analysed time that is suppressed; NaN when there is none.
double suppressionRatio(std::span<const float> suppressed);

/// The ACNS term for a suppression ratio.
struct Continuity {
    /// Never translated: "continuous", "burst_suppression", ...
    QString key;
    QString title;
};
Continuity continuityOf(double ratio, bool withoutBursts = false);

} // namespace nasion
