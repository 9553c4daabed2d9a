#include "core/recording/segments.h"

namespace nasion {

Recording withSegmentsWithin(Recording recording, const TimeSpan& span) {
    for (Segment& segment : recording.segments) {
        const auto recordsIn = [&](double seconds) {
            return qint64(std::clamp(seconds / recording.recordSeconds, 0.0, double(segment.recordCount)));
        };
        const qint64 before = recordsIn(span.onsetSeconds - segment.span.onsetSeconds);
        const qint64 after = recordsIn(segment.span.endSeconds() - span.endSeconds());
        segment = {TimeSpan::between(segment.span.onsetSeconds + double(before) * recording.recordSeconds,
                                     segment.span.endSeconds() - double(after) * recording.recordSeconds),
                   segment.firstRecord + before, segment.recordCount - before - after};
    }
    std::erase_if(recording.segments, [](const Segment& segment) { return segment.recordCount <= 0; });
    return recording;
}

} // namespace nasion
