#pragma once

#include "core/analysis/chunk.h"
#include "core/analysis/result.h"

namespace nasion {

/// What one chunk adds to a result.
struct ChunkOutput {
    /// Only those that the chunk's own span answers for, so that none is found twice.
    std::vector<Finding> findings;
    /// Parts of tracks, each with its `firstRow`.
    std::vector<Track> tracks;
};

/// One detector or measure. The window, the command line and training all run it through runAnalyses.
/// It keeps no state: its functions are called from several threads, with chunks in any order.
class Analysis {
public:
    virtual ~Analysis() = default;

    virtual AnalysisInfo info() const = 0;

    /// Completes "Not analysed, because ..."; empty when the recording has what it needs.
    virtual QString obstacle(const Recording& recording, const StandardSignals& standard) const = 0;

    /// Whether `conclude` needs to know where the patient sleeps; see context/recording_context.h.
    virtual bool readsContext() const { return false; }

    virtual ChunkOutput run(const Chunk& chunk) const = 0;

    /// Turns what the chunks gave into what users see: it smooths, merges, groups, summarises, and drops
    /// working tracks. While the state is Running it also gets incomplete copies, whose tracks still hold
    /// NaN or are absent. It may set the state to NotAnalysed.
    virtual void conclude(const Recording& recording, AnalysisResult& result,
                          const Progress& progress) const = 0;
};

using Analyses = std::vector<std::shared_ptr<const Analysis>>;

} // namespace nasion
