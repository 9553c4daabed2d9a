#pragma once

#include "core/recording/recording.h"

namespace nasion {

constexpr double oldestAgeYears = 120;
constexpr double adultFromYears = 18;
/// Until two months the EEG has the patterns of the newborn, to which no other norm applies.
constexpr double newbornUntilYears = 2.0 / 12;

enum class Sex { Unknown, Female, Male };

/// What a header says of the patient. Whatever it leaves out, or gives as "X", is empty.
struct Patient {
    QString code;
    Sex sex = Sex::Unknown;
    QDate birthDate;
    QString name;
    /// The rest of the field; all of it, when it is free text.
    QString remarks;
};

Patient patientOf(const Recording& recording);

/// From an age that the header writes out, or else from the birth date and the start. Empty when they are
/// absent, impossible or an anonymiser's placeholders. `dateField` is the day in the header's own date field.
std::optional<double> ageInHeader(const Recording& recording, const QDate& dateField);

/// "34", "0,5", "6 months", "3 d", "9 anos". Empty unless it is an age from 0 to `oldestAgeYears`.
std::optional<double> parseAge(const QString& text);

/// "34 years", "18 months", "3 days".
QString ageText(double years);
/// "female" or "male", for people; empty when unknown.
QString sexText(Sex sex);

/// The sentence that an adult is assumed, and why; empty when the age is known.
QString assumedAgeNote(const Recording& recording);

} // namespace nasion
