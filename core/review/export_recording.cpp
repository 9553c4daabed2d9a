#include "core/review/export_recording.h"

#include "core/base/error.h"
#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "core/recording/write_edf.h"
#include "core/review/anonymize.h"

#include <QFileInfo>

namespace nasion {

void requireExportTarget(const QString& path, const Recording& recording) {
    requireSafeOutput(path, recording.path);
    if (path.endsWith(reviewFileSuffix) || QFileInfo(path).canonicalFilePath().endsWith(reviewFileSuffix))
        throw Error(path, Tr::tr("an export never replaces a review file; choose another name"));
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
        copy = anonymized(std::move(copy));
        notes.append(Tr::tr("Names, codes, dates and comments were removed."));
        if (const int replaced = anonymizeEvents(events, copy); replaced > 0)
            notes.append(Tr::tr("Annotations whose free text was replaced: %1.").arg(replaced));
    }
    copy.annotations.clear();
    for (const Event& event : events)
        copy.annotations.push_back({event.span, event.fullText(), event.channels.join(',')});
    return notes + writeEdf(path, copy, progress, options.clip);
}

} // namespace nasion
