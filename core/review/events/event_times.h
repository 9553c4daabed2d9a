#pragma once

#include "core/base/table_numbers.h"
#include "core/review/read_events.h"

namespace nasion {

/// "2024-01-31 09:00:12.5", or with the day or the month first: the reading nearest to `near` wins.
/// A time zone is ignored, since EDF has none. Invalid for anything else.
QDateTime parseDateAndTime(const QString& text, const QDateTime& near);

/// How many seconds one of a unit ("s", "ms", "min", ...) is.
std::optional<double> secondsPerUnit(const QString& unit);

/// Reads a table's times: numbers in the heading's or the cell's unit, hh:mm:ss, or a date and time.
class EventTimes {
public:
    struct Columns {
        int onset = -1;
        int duration = -1;
        int end = -1;
    };

    /// Throws AmbiguousTimes when hh:mm:ss fits both as elapsed time and as the clock's.
    EventTimes(const Table& table, const Columns& columns, const Recording& recording, TimeOrigin origin);

    /// Rows are taken in order, which tells the day of a clock time in a recording of several days.
    TimeSpan spanOf(const TableRow& row);
    bool readsClock() const { return m_clock; }

private:
    void chooseOrigin(TimeOrigin origin);
    void requireKnownStart(const TableRow& row) const;
    double lengthSeconds(const TableRow& row, int column) const;
    double momentSeconds(const TableRow& row, int column, double notBeforeSeconds) const;
    double sinceStart(double secondsOfDay) const;

    const Table& m_table;
    Columns m_columns;
    const Recording& m_recording;
    TableNumbers m_numbers;
    std::vector<double> m_columnUnits;
    bool m_clock = false;
    double m_lastOnsetSeconds = 0;
};

} // namespace nasion
