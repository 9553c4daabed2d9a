#pragma once

#include "core/analysis/abnormal/epochs.h"
#include "core/analysis/result.h"

// What keeps an epoch from being read as the waking background.
namespace nasion {

/// Whether the pair is present, and the window of its spectrum in that second holds nothing that is left out.
bool hasCleanWindow(const Chunk& chunk, int pair, int second);

/// Whether any second of the window is, in all channels, without signal, stimulated, or marked as artefact.
bool isNoRestingEeg(const Chunk& chunk, const TimeSpan& window);

/// For each epoch, the one of faults::leftOut that spoils most of it.
Track epochFaultTrack(const Chunk& chunk);
/// "hyperventilation, movement": the faults of that track in the epochs `rows`, the commonest first.
QString describeEpochFaults(const AnalysisResult& result, std::span<const int> rows);

/// For each epoch, whether the patient is asleep, or drowsy beside sleep. The analysis must readsContext().
std::vector<bool> sleepingEpochs(const Recording& recording, const AnalysisResult& result);
/// The same, from a run of its own.
std::vector<bool> findSleepingEpochs(const Recording& recording, const Progress& progress);

} // namespace nasion
