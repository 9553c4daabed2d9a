#include "core/review/write_events.h"

#include "core/base/files.h"
#include "core/base/output_file.h"
#include "core/base/table_writer.h"
#include "core/base/tr.h"
#include "core/review/event_meanings.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace nasion {
namespace {

QString orNotAvailable(const QString& text) {
    return text.isEmpty() ? "n/a" : text;
}

void writeTabbedEvents(const QString& path, std::span<const Event> events, const Recording& recording,
                       bool withBidsColumns) {
    QStringList headings{"onset",    "duration", "eventType",        "confidence",
                         "channels", "dateTime", "recordingDuration"};
    if (withBidsColumns)
        headings += {"trial_type", "comment", "author"};
    TableWriter table('\t', headings);
    const QString start = orNotAvailable(recording.start.toString("yyyy-MM-dd HH:mm:ss"));
    const Event background{recording.span(), "bckg"};
    for (const Event& event : events.empty() ? std::span(&background, 1) : events) {
        std::vector<TableCell> row{roundedEventSeconds(event.span.onsetSeconds),
                                   roundedEventSeconds(event.span.durationSeconds),
                                   event.label,
                                   std::round(event.confidence.value_or(NAN) * 1e4) / 1e4,
                                   orNotAvailable(event.channels.join(',')),
                                   start,
                                   roundedEventSeconds(recording.durationSeconds())};
        if (withBidsColumns)
            row.insert(row.end(), {event.label, orNotAvailable(event.comment), orNotAvailable(event.author)});
        table.addRow(row);
    }
    table.save(path);
}

QStringList writeSeizuresAlone(const QString& path, std::span<const Event> events,
                               const Recording& recording) {
    std::vector<Event> seizures = seizuresAmong(events);
    for (Event& seizure : seizures) {
        static const QRegularExpression szcoreCode("^sz([_-](foc|gen|uo)([_-][a-z0-9]+)*)?$");
        if (!seizure.label.contains(szcoreCode))
            seizure.label = "sz";
    }
    writeSzcoreEvents(path, seizures, recording);
    const auto others = std::ranges::count_if(events, std::not_fn(isSeizureLabel), &Event::label);
    if (others == 0)
        return {};
    return {Tr::tr("Events that are no seizures, left out: %1.").arg(others)};
}

/// EDFbrowser's headings: under MNE's, seconds would be read as milliseconds.
void writeCsvEvents(const QString& path, std::span<const Event> events) {
    TableWriter table(',', {"Onset", "Duration", "Annotation", "Channels", "Comment", "Author"});
    for (const Event& event : events)
        table.addRow({roundedEventSeconds(event.span.onsetSeconds),
                      roundedEventSeconds(event.span.durationSeconds), event.label, event.channels.join(','),
                      event.comment, event.author});
    table.save(path);
}

/// MNE knows no quoting: a comma ends the field and "#" the line, and it fails on any letter outside ASCII.
QString escapedForMne(const QString& text) {
    QString escaped;
    for (const QChar character : text) {
        if (character < ' ' || character > '~' || QStringView(u",#\\").contains(character))
            escaped += QString::asprintf("\\u%04x", unsigned(character.unicode()));
        else
            escaped += character;
    }
    return escaped;
}

QStringList writeMneText(const QString& path, std::span<const Event> events) {
    QString text = "# MNE-Annotations\n# onset, duration, description\n";
    int changedCount = 0;
    int channelCount = 0;
    for (const Event& event : events) {
        const QString description = escapedForMne(event.fullText());
        changedCount += int(description != event.fullText());
        channelCount += int(!event.channels.isEmpty());
        text += QString::number(roundedEventSeconds(event.span.onsetSeconds), 'g', 12) + ',' +
                QString::number(roundedEventSeconds(event.span.durationSeconds), 'g', 12) + ',' +
                withFormulaGuard(description) + '\n';
    }
    writeFileAtomically(path, text.toUtf8());
    QStringList notes;
    if (changedCount > 0)
        notes.append(Tr::tr("Texts with characters that MNE cannot read, which are written as codes: %1.")
                         .arg(changedCount));
    // MNE refuses channel names that the recording lacks, and a derivation's is one.
    if (channelCount > 0)
        notes.append(Tr::tr("Events written without their channels: %1.").arg(channelCount));
    return notes;
}

} // namespace

void writeSzcoreEvents(const QString& path, std::span<const Event> events, const Recording& recording) {
    writeTabbedEvents(path, events, recording, false);
}

std::optional<EventFormat> eventFormatFor(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "tsv")
        return EventFormat::Bids;
    if (suffix == "csv")
        return EventFormat::Csv;
    return suffix == "txt" ? std::optional(EventFormat::MneText) : std::nullopt;
}

QStringList writeEvents(const QString& path, EventFormat format, std::span<const Event> events,
                        const Recording& recording) {
    requireSafeOutput(path, recording.path);
    if (format == EventFormat::Szcore)
        return writeSeizuresAlone(path, events, recording);
    if (format == EventFormat::MneText)
        return writeMneText(path, events);
    if (format == EventFormat::Csv)
        writeCsvEvents(path, events);
    else
        writeTabbedEvents(path, events, recording, true);
    return {};
}

} // namespace nasion
