#include "core/study/seizure/seizure_marks.h"

#include "core/analysis/seizure/live_pairs.h"
#include "core/base/error.h"
#include "core/review/event.h"
#include "core/review/event_meanings.h"
#include "core/review/reviewed_recording.h"
#include "core/study/open_item.h"

namespace nasion::seizure {
namespace {

constexpr int wholeRecordingSeconds = 600;
constexpr int sampledMinutesPerHour = 4;

} // namespace

std::vector<TimeSpan> markedSeizures(const DatasetItem& item, const Recording& recording) {
    std::vector<Event> events = fileEvents(recording);
    for (const MarkedEvent& event : item.events) {
        if (!event.rejected)
            events.push_back({event.span, event.text});
    }
    std::vector<TimeSpan> marks;
    for (const Event& seizure : seizuresAmong(events))
        marks.push_back(seizure.span.intersection(recording.span()));
    std::erase_if(marks, [](const TimeSpan& span) { return span.empty(); });
    std::ranges::sort(marks, {}, &TimeSpan::onsetSeconds);
    std::vector<TimeSpan> seizures;
    for (const TimeSpan& mark : marks) {
        if (!seizures.empty() && seizures.back().touches(mark))
            seizures.back() = TimeSpan::between(seizures.back().onsetSeconds,
                                                std::max(seizures.back().endSeconds(), mark.endSeconds()));
        else
            seizures.push_back(mark);
    }
    return seizures;
}

const TimeSpan* seizureAt(std::span<const TimeSpan> seizures, int second) {
    const auto found = std::ranges::find_if(
        seizures, [second](const TimeSpan& span) { return span.contains(second + 0.5); });
    return found == seizures.end() ? nullptr : &*found;
}

std::vector<TimeSpan> trainingStretches(const DatasetItem& item, const Recording& recording,
                                        std::span<const TimeSpan> seizures, Random& random) {
    std::vector<TimeSpan> wanted;
    for (const TimeSpan& seizure : seizures)
        wanted.push_back(seizure.widened(30));
    for (const MarkedEvent& event : item.events) {
        if (event.rejected && isSeizureLabel(event.text))
            wanted.push_back(event.span);
    }
    std::vector<TimeSpan> stretches;
    const bool whole = recording.durationSeconds() <= wholeRecordingSeconds;
    const double share = std::max(sampledMinutesPerHour / 60.0, 300 / recording.durationSeconds());
    for (const ChunkPlace& place : planChunks(recording, whole ? wholeRecordingSeconds : 60)) {
        const TimeSpan span{double(place.firstSecond), double(place.secondCount)};
        if (whole || random.chance(share) ||
            std::ranges::any_of(wanted, [&](const TimeSpan& one) { return one.touches(span); }))
            stretches.push_back(span);
    }
    return stretches;
}

Recording openForSeizures(const DatasetItem& item, const Progress& progress) {
    Recording recording = openItem(item, progress.silent());
    const QString obstacle = whyTooFewPairs(recording, StandardSignals(recording), fewestPairs);
    if (!obstacle.isEmpty())
        throw Error(obstacle);
    return recording;
}

} // namespace nasion::seizure
