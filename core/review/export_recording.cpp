#include "core/review/export_recording.h"

#include "core/base/error.h"
#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "core/recording/write_edf.h"
#include "core/review/anonymize.h"
#include "core/review/event_meanings.h"

#include <QFileInfo>

namespace nasion {
namespace {

QStringList anonymizeExport(Recording& recording, std::vector<Event>& events) {
    recording = anonymized(std::move(recording));
    QStringList notes;
    if (const int replaced = anonymizeEvents(events, recording); replaced > 0)
        notes.append(Tr::tr("Annotations whose free text was replaced: %1.").arg(replaced));
    return notes;
}

} // namespace

void requireExportTarget(const QString& path, const Recording& recording) {
    requireSafeOutput(path, recording.path);
    if (path.endsWith(reviewFileSuffix) || QFileInfo(path).canonicalFilePath().endsWith(reviewFileSuffix))
        throw Error(path, Tr::tr("an export never replaces a review file; choose another name"));
}

QStringList exportEvents(const QString& path, const ReviewedRecording& reviewed,
                         const EventExportOptions& options) {
    requireExportTarget(path, reviewed.recording);
    Recording recording = reviewed.recording;
    std::vector<Event> events =
        options.withFileAnnotations ? allEvents(recording, reviewed.review) : reviewEvents(reviewed.review);
    QStringList notes = unplacedNotes(events);
    if (options.anonymize)
        notes += anonymizeExport(recording, events);
    return notes + writeEvents(path, options.format, events, recording);
}

QStringList exportRecording(const QString& path, const ReviewedRecording& reviewed,
                            const ExportOptions& options, const Progress& progress) {
    requireExportTarget(path, reviewed.recording);
    Recording copy = reviewed.recording;
    std::vector<Event> events = allEvents(copy, reviewed.review);
    QStringList notes;
    QStringList bad;
    for (const ChannelOverride& change : reviewed.review.overrides) {
        if (change.channel >= std::ssize(copy.channels))
            continue;
        Channel& channel = copy.channels[change.channel];
        if (change.electrode && !change.electrode->isEmpty()) {
            notes.append(
                Tr::tr("%1 is labelled %2, as the review says.").arg(channel.label, *change.electrode));
            channel.label = *change.electrode;
        }
        if (change.bad)
            bad.append(channel.label);
    }
    if (!bad.isEmpty())
        notes.append(Tr::tr("EDF cannot say that these channels are marked bad: %1.").arg(bad.join(", ")));

    if (options.anonymize) {
        notes += unplacedNotes(events);
        notes += anonymizeExport(copy, events);
    }
    copy.annotations.clear();
    for (const Event& event : events)
        copy.annotations.push_back({event.span, event.fullText(), event.channels.join(',')});
    return notes + writeEdf(path, copy, progress, options.clip);
}

} // namespace nasion
