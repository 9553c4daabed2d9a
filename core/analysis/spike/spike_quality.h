#pragma once

#include "core/analysis/spike/criteria.h"

namespace nasion {

/// What the chunk's judgement of the signal means for the search for spikes.
class SpikeQuality {
public:
    SpikeQuality(const Chunk& chunk, const ScalpLayout& layout) : m_chunk(chunk), m_layout(layout) {}

    /// False where no electrode holds EEG, or all are marked as artefact.
    bool isSearched(int second) const;
    /// Whether its own electrode is such, at its peak or just beside it.
    bool excludes(const Candidate& candidate) const;
    /// The artefact that the judgement sees on its electrode.
    Mimic mimicAt(const Candidate& candidate) const;

    /// Silences the technical stretches, which would distort the background of the EEG beside them.
    void silenceTechnical(SignalBlock& potentials) const;

private:
    Faults faultsOf(int electrode, const TimeSpan& span) const;

    const Chunk& m_chunk;
    const ScalpLayout& m_layout;
};

} // namespace nasion
