#pragma once

#include "core/analysis/result.h"
#include "core/analysis/seizure/measures.h"

// A seizure has a smooth field on the scalp, and restless electrodes have none. This can set aside a weak
// finding. It never touches a plain one, and what it sets aside still shows at a raised sensitivity.
namespace nasion::seizure {

inline const QString doubtTrackName = QStringLiteral("seizure_doubt");

/// For each second, the log odds that artefact would explain.
Track doubtTrack(const Chunk& chunk, const Measures& measures);

/// Lowers to just under 0.5 the scores of each run that would not reach it without the doubted evidence, and
/// gives those runs. All three are the seconds of one unbroken stretch.
std::vector<TimeSpan> setAsideArtefact(std::span<float> scores, std::span<const float> evidence,
                                       std::span<const float> doubts);

} // namespace nasion::seizure
