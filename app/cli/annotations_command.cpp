#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/base/json.h"
#include "core/base/output_file.h"
#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "core/review/event_meanings.h"
#include "core/review/export_recording.h"
#include "core/review/read_events.h"
#include "core/review/review_store.h"

namespace nasion::cli {
namespace {

struct AnnotationsOptions {
    QString file;
    QStringList imports;
    QString exportPath;
    QString format;
    QString times;
    QString author = defaultAuthor();
    bool all = false;
    bool anonymize = false;
    bool json = false;
};

std::optional<EventFormat> chosenEventFormat(const AnnotationsOptions& options) {
    const QHash<QString, EventFormat> named{{"bids", EventFormat::Bids},
                                            {"szcore", EventFormat::Szcore},
                                            {"csv", EventFormat::Csv},
                                            {"mne", EventFormat::MneText}};
    if (options.exportPath.isEmpty())
        return std::nullopt;
    if (const auto format =
            named.contains(options.format) ? named[options.format] : eventFormatFor(options.exportPath))
        return format;
    throw Error(options.exportPath, Tr::tr("end the name in .tsv, .csv or .txt, or give --format"));
}

/// Every file is read before anything is saved, so that a bad one leaves the review as it was.
void importAnnotationFiles(const AnnotationsOptions& options, ReviewedRecording& reviewed) {
    const TimeOrigin origin = options.times.isEmpty()    ? TimeOrigin::Automatic
                              : options.times == "clock" ? TimeOrigin::Clock
                                                         : TimeOrigin::Elapsed;
    std::vector<Event> events;
    QStringList notices;
    for (const QString& path : options.imports) {
        try {
            const EventFile file = readEvents(path, reviewed.recording, origin);
            events.insert(events.end(), file.events.begin(), file.events.end());
            for (const QString& note : file.notes)
                notices.append(path + ": " + note);
        } catch (const AmbiguousTimes& problem) {
            throw Error(Tr::tr("%1 with --times elapsed or --times clock").arg(problem.message()));
        }
    }
    const ReviewEdit edit = importEdit(reviewed.review, events, options.author);
    if (!edit.empty()) {
        StoredReview stored = ReviewStore(reviewed.recording).save({&edit, 1});
        if (!stored.whyElsewhere.isEmpty())
            notices.append(Tr::tr("%1; saved as %2 instead.").arg(stored.whyElsewhere, stored.path));
        reviewed.review = std::move(stored.review);
    }
    notices.append(Tr::tr("Marks added: %1. Already there: %2.")
                       .arg(edit.marks.size())
                       .arg(events.size() - edit.marks.size()));
    // An export lists them itself.
    if (options.exportPath.isEmpty())
        notices += unplacedNotes(events);
    std::ranges::for_each(notices, printNotice);
}

QJsonArray annotationsJson(const std::vector<Event>& events, const ReviewedRecording& reviewed) {
    QHash<QString, QString> sources;
    for (const Decision& decision : reviewed.review.decisions)
        sources[contentId(eventOf(decision))] = "accepted_finding";
    for (const Mark& mark : reviewed.review.marks)
        sources[contentId(mark)] = "mark";
    QJsonArray list;
    for (const Event& event : events)
        list.append(QJsonObject{{"onset_s", event.span.onsetSeconds},
                                {"duration_s", event.span.durationSeconds},
                                {"text", event.label},
                                {"channels", toJsonArray(event.channels)},
                                {"comment", event.comment},
                                {"author", event.author},
                                {"source", sources.value(contentId(event), "file")}});
    return list;
}

int runAnnotations(const AnnotationsOptions& options) {
    if (options.anonymize && options.exportPath.isEmpty())
        throw UsageError(Tr::tr("--anonymize needs --export"));
    ReviewedRecording reviewed = openWithSoundReview(options.file, consoleProgress(options.file));
    if (!options.exportPath.isEmpty())
        requireExportTarget(options.exportPath, reviewed.recording);
    const auto format = chosenEventFormat(options);
    for (const QString& path : options.imports)
        requireSafeOutput(options.exportPath, path);
    if (!options.imports.isEmpty())
        importAnnotationFiles(options, reviewed);

    const std::vector<Event> events =
        options.all ? allEvents(reviewed.recording, reviewed.review) : reviewEvents(reviewed.review);
    if (format)
        std::ranges::for_each(
            exportEvents(options.exportPath, reviewed, {*format, options.all, options.anonymize}),
            printNotice);
    if (!options.all && !reviewed.recording.annotations.empty() && options.imports.isEmpty())
        printNotice(Tr::tr("The recording's own annotations, which --all includes: %1.")
                        .arg(reviewed.recording.annotations.size()));
    if (options.json) {
        printJson(QJsonDocument(annotationsJson(events, reviewed)));
    } else if (!format && options.imports.isEmpty()) {
        for (const Event& event : events)
            printLine(QStringList{formatElapsed(event.span.onsetSeconds, 3),
                                  QString::number(event.span.durationSeconds), event.fullText().simplified(),
                                  event.channels.join(','), event.author}
                          .join('\t'));
    }
    return 0;
}

} // namespace

Command annotationsCommand() {
    const auto options = std::make_shared<AnnotationsOptions>();
    return {"annotations",
            Tr::tr("List, import or export a recording's marks and accepted findings"),
            {{"FILE", &options->file, Tr::tr("An EDF or BDF recording"), true},
             {"--import", &options->imports, Tr::tr("Add the events of a table or an annotation file")},
             {"--times",
              &options->times,
              Tr::tr("What hh:mm:ss counts from in an imported table"),
              false,
              {"elapsed", "clock"}},
             {"--author", &options->author, Tr::tr("Who imported marks are credited to")},
             {"--export", &options->exportPath, Tr::tr("Write .tsv (BIDS and SzCORE), .csv, or .txt (MNE)")},
             {"--format",
              &options->format,
              Tr::tr("The export's format, whatever its name"),
              false,
              {"bids", "szcore", "csv", "mne"}},
             {"--anonymize", &options->anonymize, Tr::tr("Export no dates, authors or free text")},
             {"--all", &options->all, Tr::tr("Include the annotations of the recording's own file")},
             {"--json", &options->json, Tr::tr("List as JSON")}},
            [options] { return runAnnotations(*options); }};
}

} // namespace nasion::cli
