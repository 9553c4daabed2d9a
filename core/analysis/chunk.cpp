#include "core/analysis/chunk.h"

#include "core/recording/quality/judge_signal.h"
#include "core/recording/read_signals.h"

namespace nasion {
namespace {

TimeSpan spanWithMargin(const Chunk& chunk) {
    return chunk.span().widened(Chunk::marginSeconds);
}

struct RecordedStage {
    explicit RecordedStage(const Chunk& chunk)
        : block(readChannels(chunk.recording(), chunk.standard().channels, chunk.segment(),
                             spanWithMargin(chunk))) {}
    SignalBlock block;
};

struct StandardBandStage {
    explicit StandardBandStage(const Chunk& chunk)
        : block(toStandardBand(chunk.recorded(), spanWithMargin(chunk))) {}
    SignalBlock block;
};

template <std::vector<Derivation> StandardSignals::*derivations>
struct DerivedStage {
    explicit DerivedStage(const Chunk& chunk)
        : block(combineChannels(chunk.stage<StandardBandStage>().block, chunk.standard().channels,
                                chunk.standard().*derivations)) {}
    SignalBlock block;
};

struct EcgStage {
    explicit EcgStage(const Chunk& chunk)
        : block(toStandardBand(readDerivations(chunk.recording(), chunk.standard().ecg, chunk.segment(),
                                               spanWithMargin(chunk)),
                               spanWithMargin(chunk))) {}
    SignalBlock block;
};

struct QualityStage {
    explicit QualityStage(const Chunk& chunk)
        : map(judgeSignal(chunk.recording(), chunk.standard().channels, chunk.recorded(),
                          chunk.stage<StandardBandStage>().block,
                          chunk.standard().ecg.empty() ? SignalBlock() : chunk.ecg())) {}
    QualityMap map;
};

} // namespace

std::vector<ChunkPlace> planChunks(const Recording& recording, int chunkSeconds) {
    std::vector<ChunkPlace> places;
    for (const Segment& segment : recording.segments) {
        const auto end = int(std::ceil(segment.span.endSeconds() - 0.5));
        for (auto first = int(std::ceil(segment.span.onsetSeconds - 0.5)); first < end;) {
            const int next = std::min(end, (first / chunkSeconds + 1) * chunkSeconds);
            places.push_back({segment, first, next - first});
            first = next;
        }
    }
    return places;
}

Chunk::Chunk(const Recording& recording, const StandardSignals& standard, const ChunkPlace& place,
             Progress progress)
    : m_recording(recording), m_standard(standard), m_place(place), m_progress(std::move(progress)) {}

const SignalBlock& Chunk::recorded() const {
    return stage<RecordedStage>().block;
}

const SignalBlock& Chunk::bipolar() const {
    return stage<DerivedStage<&StandardSignals::bipolar>>().block;
}

const SignalBlock& Chunk::referential() const {
    return stage<DerivedStage<&StandardSignals::referential>>().block;
}

const SignalBlock& Chunk::anyEeg() const {
    return stage<DerivedStage<&StandardSignals::anyEeg>>().block;
}

const QualityMap& Chunk::quality() const {
    return stage<QualityStage>().map;
}

const SignalBlock& Chunk::ecg() const {
    return stage<EcgStage>().block;
}

} // namespace nasion
