#include "core/recording/edf/edf_fields.h"

#include "core/base/text_encoding.h"

#include <QRegularExpression>

#include <array>
#include <charconv>
#include <cmath>

namespace nasion {
namespace {

std::optional<std::array<int, 3>> threeNumbers(const QString& text) {
    static const QRegularExpression separated(R"(^(\d{1,2})\D+(\d{1,2})\D+(\d{1,4})$)");
    const auto match = separated.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    return std::array{match.captured(1).toInt(), match.captured(2).toInt(), match.captured(3).toInt()};
}

QDate startDate(const QString& dateField, const QString& description) {
    static const QRegularExpression startdate(R"(^STARTDATE +(\d{1,2})\W([A-Z]{3})\W(\d{4}))");
    static const QStringList months = QString("JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC").split(' ');
    const auto match = startdate.match(description.toUpper());
    const QDate full(match.captured(3).toInt(), int(months.indexOf(match.captured(2))) + 1,
                     match.captured(1).toInt());
    if (full.isValid())
        return full;
    const auto numbers = threeNumbers(dateField);
    if (!numbers)
        return {};
    const auto [day, month, year] = *numbers;
    // EDF's two-digit years run from 1985 to 2084.
    return {year > 99 ? year : year + (year >= 85 ? 1900 : 2000), month, day};
}

} // namespace

QString edfText(QByteArrayView field) {
    QString text = decodeUtf8OrWindows1252(field);
    for (QChar& character : text) {
        if (character.category() == QChar::Other_Control)
            character = ' ';
    }
    return text.trimmed();
}

QString edfUnit(QByteArrayView field) {
    QByteArray unit = field.toByteArray();
    // UTF-8 micro and mu, Shift JIS, GB 2312, then Latin-1.
    for (const char* micro : {"\xC2\xB5", "\xCE\xBC", "\x83\xCA", "\xA6\xCC", "\xB5"})
        unit.replace(micro, "u");
    return edfText(unit);
}

std::optional<double> edfNumber(QByteArrayView field) {
    const auto isPadding = [](char byte) { return static_cast<unsigned char>(byte) <= ' '; };
    const char* first = std::find_if_not(field.begin(), field.end(), isPadding);
    // After a NUL, a C writer may have left whatever its buffer held.
    std::string text(first, std::find(first, field.end(), '\0'));
    while (!text.empty() && isPadding(text.back()))
        text.pop_back();
    std::ranges::replace(text, ',', '.');

    double value = 0;
    const char* end = text.data() + text.size();
    const auto [stop, problem] = std::from_chars(text.data() + (text.starts_with('+') ? 1 : 0), end, value);
    if (problem != std::errc() || stop != end || !std::isfinite(value))
        return std::nullopt;
    return value;
}

std::optional<qint64> edfInteger(QByteArrayView field) {
    const auto value = edfNumber(field);
    if (!value || *value != std::floor(*value) || std::abs(*value) > 1e15)
        return std::nullopt;
    return qint64(*value);
}

QDateTime edfStart(const QString& date, const QString& time, const QString& description) {
    const QDate day = startDate(date, description);
    const auto clock = threeNumbers(time);
    if (!day.isValid() || !clock)
        return {};
    const auto [hour, minute, second] = *clock;
    if (hour > 23 || minute > 59 || second > 60)
        return {};
    return QDateTime(day, QTime(hour, minute), Qt::UTC).addSecs(second);
}

} // namespace nasion
