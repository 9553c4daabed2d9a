#pragma once

#include "core/analysis/result.h"
#include "core/recording/quality/quality_map.h"

/// What the analysis "quality" keeps of the judgement, for views.
namespace nasion::quality {

inline const QString analysisId = QStringLiteral("quality");

/// The share of the channels that no gross fault hides.
inline const QString usableTrack = QStringLiteral("usable");
/// For each second, the Faults for which any channel is left out of the background.
inline const QString leftOutTrack = QStringLiteral("left_out");

/// Each channel's leading fault, packed so that a day takes 2 MB.
Track packLeadingFaults(const QualityMap& map, int firstSecond, int secondCount);
void noteChannels(std::span<const int> channels, AnalysisResult& result);
/// Those faults again, for the seconds of `span`. A second that was not analysed has none.
QualityMap leadingFaultsIn(const AnalysisResult& result, const TimeSpan& span);

} // namespace nasion::quality
