#pragma once

#include <QByteArrayView>
#include <QDateTime>

#include <optional>

namespace nasion {

/// The text of a header field, on one line and without its padding.
QString edfText(QByteArrayView field);

/// A unit, with the micro sign of any code page as "u".
QString edfUnit(QByteArrayView field);

/// A number with any padding, a decimal point or comma, or an exponent.
std::optional<double> edfNumber(QByteArrayView field);
std::optional<qint64> edfInteger(QByteArrayView field);

/// The start from the date and time fields; the description's four-digit "Startdate" wins. Invalid when
/// unknown.
QDateTime edfStart(const QString& date, const QString& time, const QString& description);

} // namespace nasion
