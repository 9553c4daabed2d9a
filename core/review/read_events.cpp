#include "core/review/read_events.h"

#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/recording/open_recording.h"
#include "core/review/events/event_layouts.h"
#include "core/review/reviewed_recording.h"

#include <QFileInfo>
#include <QSet>

namespace nasion {
namespace {

bool startsLikeEdf(const QString& path) {
    QFile file(path);
    const QByteArray start = file.open(QIODevice::ReadOnly) ? file.read(256) : QByteArray();
    const QByteArray kind = start.mid(192, 4);
    return start.startsWith("0       ") || start.mid(1, 7) == "BIOSEMI" || kind == "EDF+" || kind == "BDF+";
}

EventFile readEdfEvents(const QString& path, const Recording& recording) {
    const Recording source = openRecording(path);
    EventFile file{fileEvents(source), {}};
    alignEvents(file, source.start, recording);
    return file;
}

EventFile readAnyLayout(const QString& path, const Recording& recording, TimeOrigin origin) {
    requireRegularFile(path);
    if (QFileInfo(path).fileName().contains(reviewFileSuffix))
        return {reviewEvents(readReviewFile(path).review), {}};
    if (startsLikeEdf(path))
        return readEdfEvents(path, recording);
    const QByteArray bytes = readFile(path, textFileLimitBytes);
    if (auto file = readWfdbSeizures(path, bytes))
        return std::move(*file);

    const TextFile text = decodeTextFile(path, bytes);
    auto file = readMneText(text, recording);
    if (!file)
        file = readTuhTse(text);
    if (!file)
        file = readChbMitSummary(text, recording);
    if (!file)
        file = readEventTable(text, recording, origin);
    file->notes = text.notes + file->notes;
    return std::move(*file);
}

/// The TUH corpus has a row for each channel of an event.
std::vector<Event> withChannelsJoined(std::vector<Event> events) {
    std::ranges::stable_sort(events, {}, [](const Event& event) {
        return std::tie(event.span.onsetSeconds, event.span.durationSeconds, event.label);
    });
    std::vector<Event> joined;
    QSet<QString> lastChannels;
    for (Event& event : events) {
        Event* last = joined.empty() ? nullptr : &joined.back();
        if (last && event.channels.size() == 1 && !last->channels.isEmpty() && last->span == event.span &&
            last->fullText() == event.fullText() && last->author == event.author) {
            if (!lastChannels.contains(event.channels.first()))
                last->channels += event.channels;
            lastChannels.insert(event.channels.first());
        } else {
            lastChannels = {event.channels.cbegin(), event.channels.cend()};
            joined.push_back(std::move(event));
        }
    }
    return joined;
}

} // namespace

EventFile readEvents(const QString& path, const Recording& recording, TimeOrigin origin) {
    EventFile file = readAnyLayout(path, recording, origin);
    const auto background = std::erase_if(file.events, [](const Event& event) {
        return event.label.compare("bckg", Qt::CaseInsensitive) == 0;
    });
    if (background > 0)
        file.notes.append(Tr::tr("Background rows (bckg), which mark no event: %1.").arg(background));
    file.events = withChannelsJoined(std::move(file.events));
    const auto outside = std::ranges::count_if(
        file.events, [&](const Event& event) { return !event.span.touches(recording.span()); });
    if (outside > 0 && !recording.segments.empty())
        file.notes.append(Tr::tr("Events that lie outside the recording, and were kept: %1.").arg(outside));
    return file;
}

} // namespace nasion
