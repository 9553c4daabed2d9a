#include "core/analysis/chunk.h"

#include "core/recording/read_signals.h"
#include "core/signal/iir_filter.h"
#include "core/signal/resample.h"

namespace nasion {
namespace {

SignalBlock toStandardBand(const SignalBlock& recorded, const Chunk& chunk) {
    SignalBlock block = resample(recorded, standardRateHz);
    // An odd rate can leave the block a sample short or long.
    const TimeSpan span = chunk.span().widened(Chunk::marginSeconds);
    const int count = int(span.durationSeconds) * standardRateHz;
    if (block.sampleCount != count) {
        SignalBlock fitted(block.channelCount, count, standardRateHz);
        for (int row = 0; row < block.channelCount; ++row) {
            for (int sample = 0; sample < count; ++sample)
                fitted.channel(row)[sample] = block.channel(row)[std::min(sample, block.sampleCount - 1)];
        }
        block = std::move(fitted);
    }
    block.onsetSeconds = span.onsetSeconds;

    // The steep side also takes out mains hum, at 50 or 60 Hz.
    FilterCascade cascade = butterworthLowPass(6, standardHighHz, standardRateHz);
    cascade.insert(cascade.begin(), butterworthHighPass(2, standardLowHz, standardRateHz).front());
    filterZeroPhase(block, cascade);
    return block;
}

struct RecordedStage {
    explicit RecordedStage(const Chunk& chunk)
        : block(readChannels(chunk.recording(), chunk.standard().channels, chunk.segment(),
                             chunk.span().widened(Chunk::marginSeconds))) {}
    SignalBlock block;
};

struct StandardBandStage {
    explicit StandardBandStage(const Chunk& chunk) : block(toStandardBand(chunk.recorded(), chunk)) {}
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
                                               chunk.span().widened(Chunk::marginSeconds)),
                               chunk)) {}
    SignalBlock block;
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

const SignalBlock& Chunk::ecg() const {
    return stage<EcgStage>().block;
}

} // namespace nasion
