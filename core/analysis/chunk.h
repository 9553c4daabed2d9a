#pragma once

#include "core/analysis/standard_signals.h"
#include "core/base/progress.h"
#include "core/recording/quality/quality_map.h"

#include <any>
#include <map>
#include <typeindex>

namespace nasion {

/// Whole seconds of one segment. A second belongs to the segment that holds its middle.
struct ChunkPlace {
    Segment segment;
    int firstSecond = 0;
    int secondCount = 0;
};

constexpr int defaultChunkSeconds = 120;

/// Cuts a recording at its gaps and at multiples of `chunkSeconds`.
std::vector<ChunkPlace> planChunks(const Recording& recording, int chunkSeconds = defaultChunkSeconds);

/// The piece of a recording that analyses work on. Each stage is computed when it is first asked for, and
/// then shared between them. One thread uses a chunk at a time.
class Chunk {
public:
    /// Every block goes on this far on both sides; beyond the segment it is a mirror image.
    static constexpr int marginSeconds = 16;
    /// The part of the margin in which the filters have settled. Looking no further than this keeps a
    /// result independent of where chunks are cut.
    static constexpr int contextSeconds = 12;

    Chunk(const Recording& recording, const StandardSignals& standard, const ChunkPlace& place,
          Progress progress = {});

    const Recording& recording() const { return m_recording; }
    const StandardSignals& standard() const { return m_standard; }
    const Segment& segment() const { return m_place.segment; }
    int firstSecond() const { return m_place.firstSecond; }
    int secondCount() const { return m_place.secondCount; }
    /// What this chunk answers for.
    TimeSpan span() const { return {double(firstSecond()), double(secondCount())}; }
    void throwIfCancelled() const { m_progress.throwIfCancelled(); }

    /// `standard().channels`, unfiltered, at the highest of their own rates.
    const SignalBlock& recorded() const;
    /// These four are at the standard rate and band, with a row for each derivation of `standard()`;
    /// a missing one's row is zero. Second s starts at sample (s - firstSecond + marginSeconds) * rate.
    const SignalBlock& bipolar() const;
    const SignalBlock& referential() const;
    const SignalBlock& anyEeg() const;
    const SignalBlock& ecg() const;
    /// The one judgement of `standard().channels`, over the chunk and its margin.
    const QualityMap& quality() const;

    /// Any further stage that analyses share: a copyable type that is constructed from the chunk.
    template <typename Stage>
    const Stage& stage() const {
        std::any& slot = m_stages[typeid(Stage)];
        if (!slot.has_value()) {
            throwIfCancelled();
            slot.emplace<Stage>(*this);
        }
        return std::any_cast<const Stage&>(slot);
    }

private:
    const Recording& m_recording;
    const StandardSignals& m_standard;
    ChunkPlace m_place;
    Progress m_progress;
    mutable std::map<std::type_index, std::any> m_stages;
};

} // namespace nasion
