#pragma once

#include "core/analysis/analysis.h"

namespace nasion {

inline const QString sleepId = QStringLiteral("sleep");

/// Tells sleep from waking on whatever EEG there is, and lists the spindles.
std::shared_ptr<const Analysis> makeSleepAnalysis();

/// What a concluded result of that analysis tells the others.
std::shared_ptr<const RecordingContext> contextOfSleep(const AnalysisResult& sleep);

} // namespace nasion
