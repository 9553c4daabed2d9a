#include "core/base/tr.h"
#include "core/review/events/event_layouts.h"
#include "core/review/events/event_times.h"

#include <QRegularExpression>

namespace nasion {
namespace {

/// Each name, also with a unit or "time" after it. Portuguese and Spanish headings are known too.
QStringList timeHeadings(const QString& names) {
    QStringList headings;
    for (const QString& name : names.split(' ')) {
        for (const char* middle : {"", "time"}) {
            for (const char* unit : {"", "s", "sec", "secs", "seconds", "ms", "min"})
                headings.append(name + middle + unit);
        }
    }
    return headings;
}

struct EventColumns {
    EventTimes::Columns times;
    std::vector<int> labels;
    int channels = -1, confidence = -1, comment = -1, author = -1;
};

EventColumns findEventColumns(const Table& table, const QStringList& onsetHeadings) {
    const auto column = [&](const QString& names) { return table.column(names.split(' ')); };
    EventColumns columns;
    columns.times = {table.column(onsetHeadings),
                     table.column(timeHeadings("duration length dur duracao duracion")),
                     table.column(timeHeadings("end stop offset finish to fim fin final"))};
    columns.channels = column("channels channel chnames electrodes electrode canais canales canal");
    columns.confidence = column("confidence probability");
    columns.comment = column("comment comments note notes remark remarks comentario observacao");
    columns.author = column("author annotator reviewer autor");
    for (const QString& name :
         QString("eventtype trialtype label annotation description event text type name "
                 "marker value evento descricao descripcion anotacao anotacion etiqueta "
                 "rotulo tipo labels annotations events")
             .split(' ')) {
        if (const int found = table.column({name}); found >= 0)
            columns.labels.push_back(found);
    }
    if (columns.labels.empty() && columns.comment >= 0)
        columns.labels.push_back(std::exchange(columns.comment, -1));
    return columns;
}

/// A row of units under the headings joins them, and a row of totals at the end is no event.
void dropRowsThatAreNoEvents(Table& table, QStringList& notes) {
    const auto isUnitOrBlank = [](const QString& cell) {
        const QString key = headingKey(cell);
        return key.isEmpty() || key == "hhmmss" || secondsPerUnit(key);
    };
    if (!table.rows.empty() && std::ranges::all_of(table.rows.front().cells, isUnitOrBlank)) {
        for (int column = 0; column < table.headings.size(); ++column) {
            if (const QString unit = headingKey(table.rows.front().text(column)); !unit.isEmpty())
                table.headings[column] += " (" + unit + ')';
        }
        table.rows.erase(table.rows.begin());
    }
    if (table.rows.size() > 1 && table.rows.back().cells.contains("total", Qt::CaseInsensitive)) {
        notes.append(Tr::tr("Line %1 holds totals and was skipped.").arg(table.rows.back().line));
        table.rows.pop_back();
    }
}

/// With no heading that we know, the first column that has no other use holds the labels.
void guessLabelColumn(const Table& table, EventColumns& columns, QStringList& notes) {
    const QList<int> used{columns.times.onset, columns.times.duration, columns.times.end,
                          columns.channels,    columns.confidence,     columns.author};
    for (int column = 0; column < table.headings.size() && !table.rows.empty(); ++column) {
        const QString cell = table.rows.front().value(column);
        if (!used.contains(column) && std::ranges::any_of(cell, [](QChar next) { return next.isLetter(); })) {
            columns.labels.push_back(column);
            notes.append(Tr::tr("Labels were taken from the column %1.")
                             .arg(quotedForMessage(table.headings[column])));
            return;
        }
    }
}

QStringList channelsIn(const QString& cell) {
    static const QRegularExpression separators(R"(\s*[,;]\s*)");
    if (cell.compare("TERM", Qt::CaseInsensitive) == 0 || cell.compare("all", Qt::CaseInsensitive) == 0)
        return {};
    return cell.split(separators, Qt::SkipEmptyParts);
}

} // namespace

EventFile readEventTable(const TextFile& file, const Recording& recording, TimeOrigin origin) {
    const QStringList onsetHeadings =
        timeHeadings("onset start begin inicio from elapsed clock time timestamp seconds tempo tiempo hora");
    Table table = parseTable(file, onsetHeadings);
    EventColumns columns = findEventColumns(table, onsetHeadings);
    EventFile result;
    dropRowsThatAreNoEvents(table, result.notes);
    if (columns.labels.empty())
        guessLabelColumn(table, columns, result.notes);
    if (columns.times.duration < 0 && columns.times.end < 0)
        result.notes.append(
            Tr::tr("No column is headed \"duration\" or \"end\", so every event is an instant."));

    EventTimes times(table, columns.times, recording, origin);
    if (times.readsClock())
        result.notes.append(Tr::tr("Times were read as clock times; the recording starts at %1.")
                                .arg(recording.start.toString("HH:mm:ss")));
    int unlabelledCount = 0;
    for (const TableRow& row : table.rows) {
        Event event{times.spanOf(row), {}, channelsIn(row.value(columns.channels))};
        for (const int column : columns.labels) {
            if (event.label.isEmpty())
                event.label = row.value(column);
        }
        if (event.label.isEmpty()) {
            event.label = "event";
            ++unlabelledCount;
        }
        // A confidence in words ("high") is no reason to refuse the event.
        bool numeric = false;
        const double confidence = row.value(columns.confidence).replace(',', '.').toDouble(&numeric);
        if (numeric && std::isfinite(confidence))
            event.confidence = confidence;
        event.comment = row.value(columns.comment);
        event.author = row.value(columns.author);
        result.events.push_back(std::move(event));
    }
    if (unlabelledCount > 0)
        result.notes.append(Tr::tr("Rows with no label, named \"event\": %1.").arg(unlabelledCount));
    return result;
}

} // namespace nasion
