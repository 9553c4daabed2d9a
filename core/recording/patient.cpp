#include "core/recording/patient.h"

#include "core/base/tr.h"

#include <QRegularExpression>

#include <cmath>

namespace nasion {
namespace {

constexpr double daysInYear = 365.25;

const QString ageNumber = R"((\d{1,3}(?:[.,]\d+(?:e[-+]\d+)?)?))";
const QString ageUnit = "(y|yo|yrs?|years?|a|a[nñ]os?|m|mos?|months?|m[eê]s|meses|w|wks?|weeks?|semanas?|"
                        "d|days?|d[ií]as?)";

QRegularExpression anyCase(const QString& pattern) {
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
}

/// The number is the first group, and the unit the second.
double yearsIn(const QRegularExpressionMatch& match) {
    const QString unit = match.captured(2).toLower().left(1);
    const double number = match.captured(1).replace(',', '.').toDouble();
    return unit == "m"                  ? number / 12
           : unit == "w" || unit == "s" ? number * 7 / daysInYear
           : unit == "d"                ? number / daysInYear
                                        : number;
}

/// "Age:34", "age_34", "Idade 6 meses", and a number of years such as Sleep-EDF's "Female_33yr".
QRegularExpressionMatch writtenAge(const Recording& recording) {
    static const auto named = anyCase(R"((?<![a-z])(?:age|aged|idade|edad)[ _:=]*)" + ageNumber +
                                      R"((?!\d)(?:[ _]?(?!(?<=[ _])[ma]\b))" + ageUnit + R"((?![a-z]))?)");
    static const auto bare =
        anyCase(R"((?<![^ _,;]))" + ageNumber + R"((y|[ _]?(?:yo|yrs?|years?|a[nñ]os))(?![^ _,;]))");
    // A code may look like anything.
    const QString patient = recording.patient.contains(' ') ? recording.patient.section(' ', 1) : QString();
    const auto match = named.match(recording.patient + " ; " + recording.description);
    return match.hasMatch() ? match : bare.match(patient);
}

int monthNamed(const QString& text) {
    for (const char* names : {"JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC",
                              "JAN FEV MAR ABR MAI JUN JUL AGO SET OUT NOV DEZ",
                              "ENE FEB MAR ABR MAY JUN JUL AGO SEP OCT NOV DIC"}) {
        if (const auto index = QString(names).split(' ').indexOf(text.toUpper()); index >= 0)
            return int(index) + 1;
    }
    return text.toInt();
}

const QRegularExpression& dateShape() {
    static const QRegularExpression shape(R"(^(\d{1,4})[-./]([A-Za-z]{3}|\d{1,2})[-./](\d{1,4})$)");
    return shape;
}

/// A year of two digits is the last such year up to the recording.
QDate birthDateIn(const QString& text, const QDate& start) {
    const auto match = dateShape().match(text);
    const bool yearFirst = match.capturedLength(1) == 4;
    const QString year = match.captured(yearFirst ? 1 : 3);
    const int month = monthNamed(match.captured(2));
    const int day = match.captured(yearFirst ? 3 : 1).toInt();
    if (year.size() != 2)
        return {year.toInt(), month, day};
    const QDate date(start.year() / 100 * 100 + year.toInt(), month, day);
    return !start.isValid() ? QDate() : date.year() > start.year() ? date.addYears(-100) : date;
}

std::optional<Sex> sexNamed(const QString& word) {
    const QString upper = word.toUpper();
    if (upper == "F" || upper == "FEMALE")
        return Sex::Female;
    if (upper == "M" || upper == "MALE")
        return Sex::Male;
    return upper == "X" || upper == "U" ? std::optional(Sex::Unknown) : std::nullopt;
}

QString subfieldText(QStringList words) {
    words.removeAll("X");
    return words.join(' ').replace('_', ' ');
}

/// Whole years change on the birthday, whatever the leap years.
double yearsBetween(const QDate& birth, const QDate& day) {
    int years = day.year() - birth.year();
    if (birth.addYears(years) > day)
        --years;
    return years + double(birth.addYears(years).daysTo(day)) / 366;
}

bool isPlaceholderBirth(const Patient& patient, const QDate& start, const QDate& dateField) {
    static const auto nobody = anyCase(R"(^(x*|no ?name|anon.*|unknown|(patient|subject|name)? ?\d*)$)");
    const bool named = !patient.name.contains(nobody);
    const QDate& birth = patient.birthDate;
    // Anonymisers copy the day of the recording, or the first of its year. But babies are also recorded on
    // the day of their birth, and then the header has their name and agrees with itself.
    if (birth == start)
        return !named || dateField.addYears(start.year() / 100 * 100 - dateField.year() / 100 * 100) != start;
    if (birth == QDate(start.year(), 1, 1))
        return !named && yearsBetween(birth, start) >= newbornUntilYears;
    return birth <= QDate(1901, 1, 1);
}

} // namespace

Patient patientOf(const Recording& recording) {
    const QStringList words = recording.patient.split(' ', Qt::SkipEmptyParts);
    const auto sex = sexNamed(words.value(1));
    Patient patient;
    if (!sex || (words.value(2) != "X" && !words.value(2).contains(dateShape()))) {
        patient.remarks = subfieldText(words);
        return patient;
    }
    patient.code = words[0] == "X" ? QString() : words[0];
    patient.sex = *sex;
    patient.birthDate = birthDateIn(words[2], recording.start.date());
    patient.name = subfieldText(words.mid(3, 1));
    patient.remarks = subfieldText(words.mid(4));
    return patient;
}

std::optional<double> ageInHeader(const Recording& recording, const QDate& dateField) {
    // "Age:0" and "Age:999" are what systems write when nobody filled it in.
    if (const auto match = writtenAge(recording); match.hasMatch()) {
        const double years = yearsIn(match);
        if (years <= oldestAgeYears && (years > 0 || match.captured(2).startsWith('d', Qt::CaseInsensitive)))
            return years;
    }
    const Patient patient = patientOf(recording);
    const QDate start = recording.start.date();
    // EDF's first day, and Unix's, stand for a start that is unknown.
    const bool startIsKnown = start.isValid() && start != QDate(1985, 1, 1) && start != QDate(1970, 1, 1) &&
                              !(recording.description + ' ').startsWith("Startdate X ", Qt::CaseInsensitive);
    if (!startIsKnown || !patient.birthDate.isValid() || patient.birthDate > start ||
        isPlaceholderBirth(patient, start, dateField))
        return std::nullopt;
    const double years = yearsBetween(patient.birthDate, start);
    return years <= oldestAgeYears ? std::optional(years) : std::nullopt;
}

std::optional<double> parseAge(const QString& text) {
    // BIDS writes the oldest as "89+".
    static const auto whole = anyCase("^" + ageNumber + R"(\+? ?)" + ageUnit + "?$");
    const auto match = whole.match(text.normalized(QString::NormalizationForm_KC).simplified());
    return match.hasMatch() && yearsIn(match) <= oldestAgeYears ? std::optional(yearsIn(match))
                                                                : std::nullopt;
}

QString ageText(double years) {
    if (years >= 2)
        return Tr::tr("%1 years").arg(int(years));
    if (years >= newbornUntilYears)
        return Tr::tr("%1 months").arg(int(years * 12 + 1e-6));
    const auto days = std::lround(years * daysInYear);
    return days == 1 ? Tr::tr("1 day") : Tr::tr("%1 days").arg(days);
}

QString sexText(Sex sex) {
    return sex == Sex::Unknown ? QString() : sex == Sex::Female ? Tr::tr("female") : Tr::tr("male");
}

QString assumedAgeNote(const Recording& recording) {
    if (recording.ageYears)
        return {};
    if (writtenAge(recording).hasMatch() ||
        recording.patient.simplified().section(' ', 2, 2).contains(dateShape()))
        return Tr::tr(
            "The header's age or dates are placeholders or impossible, so the age is unknown and an "
            "adult is assumed.");
    return Tr::tr("The age is unknown, so an adult is assumed.");
}

} // namespace nasion
