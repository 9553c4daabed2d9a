#include "core/review/events/event_times.h"

#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "core/review/events/event_layouts.h"

#include <QRegularExpression>

namespace nasion {
namespace {

constexpr double daySeconds = 86400;

/// Seconds from "9:00:12.5" or "9:00:12 PM". Two numbers alone are minutes and seconds.
std::optional<double> colonSeconds(const QString& text) {
    static const QRegularExpression halfDay(R"(\s*([ap])\.?m\.?$)",
                                            QRegularExpression::CaseInsensitiveOption);
    if (!text.contains(':'))
        return std::nullopt;
    const auto match = halfDay.match(text);
    if (!match.hasMatch())
        return parseElapsed(text);
    const auto seconds = parseElapsed(text.first(match.capturedStart()) + (text.count(':') == 1 ? ":0" : ""));
    if (!seconds)
        return std::nullopt;
    return std::fmod(*seconds, daySeconds / 2) + (match.captured(1).toLower() == "p" ? daySeconds / 2 : 0);
}

/// From "Onset (ms)" or "onset_ms"; seconds when the heading names no unit.
double headingUnitSeconds(const QString& heading) {
    static const QRegularExpression lastWord(R"([\s_(\[](\p{L}+)[)\]]?$)");
    return secondsPerUnit(lastWord.match(heading.normalized(QString::NormalizationForm_KC)).captured(1))
        .value_or(1);
}

} // namespace

QDateTime parseDateAndTime(const QString& text, const QDateTime& near) {
    static const QRegularExpression pattern(
        R"(^(\d{1,4})[-/.](\d{1,2})[-/.](\d{1,4})[T ]+(\d+:\d+)(:[\d.,]+)?( ?[APap][Mm])?\s*(Z|[-+][\d:]+)?$)");
    const auto match = pattern.match(text);
    const QString seconds = match.captured(5).isEmpty() ? ":0" : match.captured(5);
    const auto time =
        match.hasMatch() ? colonSeconds(match.captured(4) + seconds + match.captured(6)) : std::nullopt;
    if (!time || *time > daySeconds)
        return {};
    const int first = match.captured(1).toInt();
    const int second = match.captured(2).toInt();
    const int third = match.captured(3).toInt();
    const int year = third > 99 ? third : third + (third >= 85 ? 1900 : 2000);
    const QList<QDate> dates = match.capturedLength(1) > 2
                                   ? QList{QDate(first, second, third)}
                                   : QList{QDate(year, second, first), QDate(year, first, second)};
    QDateTime best;
    for (const QDate& date : dates) {
        const QDateTime moment = date.startOfDay(Qt::UTC).addMSecs(std::llround(*time * 1000));
        if (date.isValid() &&
            (!best.isValid() || std::abs(near.secsTo(moment)) < std::abs(near.secsTo(best))))
            best = moment;
    }
    return best;
}

std::optional<double> secondsPerUnit(const QString& unit) {
    static const QHash<QString, double> units{{"s", 1},        {"sec", 1},     {"secs", 1},
                                              {"second", 1},   {"seconds", 1}, {"seg", 1},
                                              {"ms", 1e-3},    {"msec", 1e-3}, {"milliseconds", 1e-3},
                                              {"min", 60},     {"mins", 60},   {"minute", 60},
                                              {"minutes", 60}, {"h", 3600},    {"hours", 3600}};
    const auto found = units.find(unit.toLower());
    return found == units.end() ? std::nullopt : std::optional(*found);
}

EventTimes::EventTimes(const Table& table, const Columns& columns, const Recording& recording,
                       TimeOrigin origin)
    : m_table(table), m_columns(columns), m_recording(recording),
      m_numbers(table, {columns.onset, columns.duration, columns.end}) {
    for (const QString& heading : table.headings)
        m_columnUnits.push_back(headingUnitSeconds(heading));
    chooseOrigin(origin);
}

void EventTimes::chooseOrigin(TimeOrigin origin) {
    const QString heading = m_table.headings[m_columns.onset].toLower();
    bool saysClock = origin == TimeOrigin::Clock || heading.contains("clock");
    if (origin == TimeOrigin::Elapsed || (!saysClock && heading.contains("elapsed")))
        return;
    const TableRow* first = nullptr;
    int elapsedFits = 0;
    int clockFits = 0;
    for (const TableRow& row : m_table.rows) {
        const QString text = row.text(m_columns.onset);
        const auto seconds = colonSeconds(text);
        const bool halfDay = text.contains('m', Qt::CaseInsensitive);
        if (!seconds || (text.count(':') < 2 && !halfDay && !saysClock))
            continue;
        first = first ? first : &row;
        saysClock = saysClock || halfDay;
        elapsedFits += int(*seconds <= m_recording.durationSeconds());
        clockFits += int(m_recording.start.isValid() && *seconds < daySeconds &&
                         sinceStart(*seconds) <= m_recording.durationSeconds());
    }
    if (!first)
        return;
    if (saysClock)
        requireKnownStart(*first);
    if (m_recording.start.time() == QTime(0, 0) && !saysClock)
        return;
    if (!saysClock && clockFits > 0 && clockFits == elapsedFits)
        throw AmbiguousTimes(
            m_table.path,
            Tr::tr("line %1: %2 fits both as elapsed time and as clock time; say which")
                .arg(QString::number(first->line), quotedForMessage(first->text(m_columns.onset))));
    m_clock = saysClock || clockFits > elapsedFits;
}

void EventTimes::requireKnownStart(const TableRow& row) const {
    if (!m_recording.start.isValid())
        m_table.fail(row, Tr::tr("a clock time cannot be placed, since the recording's start is unknown"));
}

double EventTimes::sinceStart(double secondsOfDay) const {
    const double seconds = secondsOfDay - m_recording.start.time().msecsSinceStartOfDay() / 1000.0;
    // The start's own second, written without its fraction, is not tomorrow.
    return seconds <= -1 ? seconds + daySeconds : seconds;
}

double EventTimes::lengthSeconds(const TableRow& row, int column) const {
    static const QRegularExpression unitAtEnd(R"(\s*(\p{L}+)$)");
    const QString text = row.value(column);
    if (text.contains(':')) {
        const auto seconds = colonSeconds(text);
        if (!seconds)
            m_table.fail(row, Tr::tr("%1 is not a time").arg(quotedForMessage(text)));
        return *seconds;
    }
    if (text.back().isLetter()) {
        const auto match = unitAtEnd.match(text);
        if (const auto unit = secondsPerUnit(match.captured(1)))
            return m_numbers.parse(row, text.first(match.capturedStart())) * *unit;
    }
    return m_numbers.parse(row, text) * m_columnUnits[column];
}

double EventTimes::momentSeconds(const TableRow& row, int column, double notBeforeSeconds) const {
    const QString text = row.value(column);
    if (!text.contains(':')) {
        const double number = lengthSeconds(row, column);
        // Spreadsheets count days from this one.
        const double startDays =
            double(QDate(1899, 12, 30).startOfDay(Qt::UTC).msecsTo(m_recording.start)) / 1000 / daySeconds;
        if (m_recording.start.isValid() && number > m_recording.durationSeconds() &&
            number != std::floor(number) && m_recording.span().contains((number - startDays) * daySeconds))
            m_table.fail(
                row, Tr::tr("%1 is a spreadsheet's number for a date; format the column as a date and time")
                         .arg(quotedForMessage(text)));
        return number;
    }
    if (const QDateTime moment = parseDateAndTime(text, m_recording.start); moment.isValid()) {
        // MNE counts from 1970 when it does not know the start.
        if (moment.date().year() == 1970 && m_recording.start.date().year() != 1970)
            return double(moment.toMSecsSinceEpoch()) / 1000;
        requireKnownStart(row);
        return double(m_recording.start.msecsTo(moment)) / 1000;
    }
    if (!m_clock)
        return lengthSeconds(row, column);
    const bool hoursAndMinutes = text.count(':') == 1 && text.back().isDigit();
    double seconds = sinceStart(lengthSeconds(row, column) * (hoursAndMinutes ? 60 : 1));
    if (seconds > m_recording.durationSeconds() &&
        seconds - m_recording.durationSeconds() > daySeconds - seconds)
        return seconds - daySeconds;
    // Rows that are out of order by less than an hour are still of one day.
    while (seconds < notBeforeSeconds - 3600 && seconds + daySeconds <= m_recording.durationSeconds())
        seconds += daySeconds;
    return seconds;
}

TimeSpan EventTimes::spanOf(const TableRow& row) {
    if (row.value(m_columns.onset).isEmpty())
        m_table.fail(row, Tr::tr("the onset is missing"));
    const double onsetSeconds = momentSeconds(row, m_columns.onset, m_lastOnsetSeconds);
    m_lastOnsetSeconds = onsetSeconds;
    double durationSeconds = 0;
    if (!row.value(m_columns.duration).isEmpty())
        durationSeconds = lengthSeconds(row, m_columns.duration);
    else if (!row.value(m_columns.end).isEmpty())
        durationSeconds = momentSeconds(row, m_columns.end, onsetSeconds) - onsetSeconds;
    return checkedEventSpan(m_table.path, row.line, onsetSeconds, durationSeconds);
}

} // namespace nasion
