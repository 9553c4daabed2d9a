#include "core/analysis/trends/trend_rows.h"

namespace nasion {

int pictureStepSeconds(const Recording& recording) {
    constexpr int mostRows = 3000;
    for (const int step : {1, 2, 5, 10, 15, 30}) {
        if (recording.durationSeconds() <= mostRows * step)
            return step;
    }
    return 60;
}

bool hasSignal(const Chunk& chunk, int pair, int second) {
    const Derivation& derivation = chunk.standard().bipolar[pair];
    return !derivation.missing() && !(chunk.quality().of(derivation, second) & faults::noSignal);
}

Track trackOfChunk(const Chunk& chunk, const QString& name, int stepSeconds, int width,
                   const std::function<void(int, int, std::span<float>)>& fill) {
    Track track{name, double(stepSeconds), width, false, chunk.firstSecond() / stepSeconds};
    const int endSecond = chunk.firstSecond() + chunk.secondCount();
    for (int first = chunk.firstSecond(); first < endSecond;) {
        const int next = std::min(endSecond, (first / stepSeconds + 1) * stepSeconds);
        track.values.resize(track.values.size() + width, NAN);
        fill(first, next, std::span(track.values).last(width));
        first = next;
    }
    return track;
}

Track scoreOfChunk(const Chunk& chunk, const QString& name, const std::function<float(int)>& valueAt) {
    Track track = trackOfChunk(chunk, name, 1, 1,
                               [&](int second, int, std::span<float> row) { row[0] = valueAt(second); });
    track.isScore = true;
    return track;
}

} // namespace nasion
