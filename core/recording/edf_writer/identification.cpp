#include "core/recording/edf_writer/identification.h"

#include "core/base/tr.h"

#include <QLocale>
#include <QRegularExpression>

namespace nasion {
namespace {

QString patientField(const QString& patient) {
    static const QRegularExpression subfields(
        R"(^\S+ [MFX] (X|(0[1-9]|[12]\d|3[01])-(JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)-\d{4}) \S)");
    return subfields.match(patient).hasMatch() ? patient : "X X X X " + patient;
}

QString recordingField(const QString& description, const QDateTime& start) {
    QStringList words = description.split(' ', Qt::SkipEmptyParts);
    if (words.value(0).compare("Startdate", Qt::CaseInsensitive) == 0)
        words = words.mid(2);
    else
        words = QStringList{"X", "X", "X"} + words;
    while (words.size() < 3)
        words.append("X");
    const QString date = start.isValid() ? QLocale::c().toString(start.date(), "dd-MMM-yyyy").toUpper() : "X";
    return "Startdate " + date + ' ' + words.join(' ');
}

} // namespace

QByteArray identificationFields(const Recording& recording, const QDateTime& start, QStringList& notes) {
    constexpr int fieldBytes = 80;
    QByteArray fields;
    for (const QString& text :
         {patientField(recording.patient.simplified()), recordingField(recording.description, start)}) {
        const QByteArray field = headerAscii(text).leftJustified(fieldBytes, ' ', true);
        if (const QString written = QString::fromLatin1(field.trimmed()); written != text.trimmed())
            notes.append(Tr::tr("A header field holds 80 ASCII characters, so \"%1\" became \"%2\".")
                             .arg(text, written));
        fields += field;
    }
    return fields;
}

QByteArray headerAscii(const QString& text) {
    QByteArray ascii;
    for (const QChar character : text.normalized(QString::NormalizationForm_KD)) {
        if (character == QChar(0x03BC))
            ascii += 'u';
        else if (!character.isMark())
            ascii += character >= ' ' && character <= '~' ? character.toLatin1() : '_';
    }
    return ascii;
}

} // namespace nasion
