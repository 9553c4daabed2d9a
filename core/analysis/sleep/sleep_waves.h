#pragma once

#include "core/analysis/result.h"
#include "core/analysis/sleep/band_levels.h"
#include "core/analysis/sleep/sleep_channels.h"

namespace nasion {

inline const QString spindleType = QStringLiteral("spindle");

/// A chunk as the search for sleep sees it.
struct SleepView {
    explicit SleepView(const Chunk& source)
        : chunk(source), channels(source.standard().anyEeg), searched(source, channels.searched),
          posterior(source, channels.posterior) {}

    const Chunk& chunk;
    SleepChannels channels;
    BandLevels searched;
    BandLevels posterior;
};

/// A burst that has a spindle's form. Whether it is one depends on the state around it.
struct Spindle {
    /// The second in which it peaks.
    int second = 0;
    /// How much it says for sleep; see sleep_states.h.
    float evidence = 0;
    Finding finding;
};

/// Those that peak in the chunk.
std::vector<Spindle> findSpindles(const SleepView& view);

/// The chunk's seconds with a K-complex or a vertex wave: one large slow wave that stands alone.
std::vector<int> findLoneSlowWaves(const SleepView& view);

} // namespace nasion
