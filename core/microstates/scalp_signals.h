#pragma once

#include "core/base/matrix.h"
#include "core/base/progress.h"
#include "core/recording/screened_signals.h"

namespace nasion {

/// Completes "No scalp maps, because ..."; empty when the recording can give them.
QString whyNoScalpMaps(const Recording& recording);

/// The good scalp electrodes of a recording against their average.
struct ScalpSignals {
    /// Leaves out channels that are broken in `span`. Throws when too few remain for maps.
    ScalpSignals(const Recording& source, const TimeSpan& span, const Screening& screening);

    /// Any span of the same electrodes.
    ScreenedSignals pieces(const TimeSpan& part) const;

    Recording recording;
    TimeSpan span;
    Screening screening;
    QStringList electrodes;
    QStringList warnings;
};

/// Topographies at peaks of the global field power, in rows.
struct PeakPool {
    QStringList electrodes;
    Matrix peaks;
    /// How many there were before sampling, in the parts that were read.
    qint64 foundCount = 0;
    /// For a labelled group: each peak's class, from 0.
    std::vector<int> classes = {};
    QStringList classNames = {};
};

constexpr int mostPooledPeaks = 20000;

/// At most `most` peaks outside artefact. A long span is read in up to 40 minutes, spread evenly over it.
/// If hardly anything is clean, `scalp` is changed to keep artefact, with a warning.
PeakPool collectPeaks(ScalpSignals& scalp, int most = mostPooledPeaks, std::uint64_t seed = 1,
                      const Progress& progress = {});

} // namespace nasion
