#pragma once

#include "core/microstates/clustering.h"
#include "core/microstates/map_set.h"
#include "core/microstates/scalp_signals.h"
#include "core/microstates/state_statistics.h"

namespace nasion {

struct MicrostateOptions {
    Screening screening{1, 30, true};
    ClusterOptions clustering = {};
    BackfitOptions backfit = {};

    bool operator==(const MicrostateOptions&) const = default;
};

/// The microstates of a span of one recording.
struct Microstates {
    ScalpSignals scalp;
    PeakPool pool;
    /// At the recording's electrodes.
    MapSet maps = {};
    BackfitOptions backfit = {};
    double gevAtPeaks = 0;
    StateStatistics statistics = {};
    double leftOutSeconds = 0;
    Faults leftOutFor = {};
};

/// Named maps from a pool of peaks.
MapSet fitMaps(const PeakPool& pool, const ClusterOptions& options, const Progress& progress = {});

/// Finds the maps, unless they are given, and leaves the statistics empty. Throws an Error that names the
/// cause.
Microstates findMicrostates(const Recording& recording, const TimeSpan& span,
                            const MicrostateOptions& options, const std::optional<MapSet>& given = {},
                            const Progress& progress = {});

/// Fits the maps back to every clean sample. Memory does not depend on the span's length.
Microstates withStatistics(Microstates microstates, const Progress& progress = {});

/// Both steps at once.
Microstates analyseMicrostates(const Recording& recording, const TimeSpan& span,
                               const MicrostateOptions& options, const std::optional<MapSet>& given = {},
                               const Progress& progress = {});

/// The label of a sample that was left out as artefact.
constexpr int leftOutState = -2;

/// An unbroken stretch, sample by sample.
struct StateTrace {
    SignalBlock microvolts;
    std::vector<float> gfp;
    std::vector<int> labels;
};

/// The states in a span short enough to hold in memory, which need not be the one that was analysed.
std::vector<StateTrace> traceStates(const Microstates& microstates, const TimeSpan& span,
                                    const Progress& progress = {});

} // namespace nasion
