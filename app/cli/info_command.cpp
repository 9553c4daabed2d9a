#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/base/json.h"
#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "core/recording/open_recording.h"
#include "core/recording/patient.h"

namespace nasion::cli {
namespace {

QJsonValue textOrNull(const QString& text) {
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

QString isoStart(const Recording& recording) {
    return recording.start.toString(recording.start.time().msec() > 0 ? "yyyy-MM-ddThh:mm:ss.zzz"
                                                                      : "yyyy-MM-ddThh:mm:ss");
}

QJsonObject patientAsJson(const Recording& recording) {
    const Patient patient = patientOf(recording);
    return {{"code", textOrNull(patient.code)},
            {"sex", patient.sex == Sex::Unknown  ? QJsonValue()
                    : patient.sex == Sex::Female ? "F"
                                                 : "M"},
            {"age_years", recording.ageYears ? QJsonValue(*recording.ageYears) : QJsonValue()},
            {"age_note", textOrNull(assumedAgeNote(recording))}};
}

QJsonObject infoAsJson(const Recording& recording) {
    QJsonArray channels, gaps, annotations;
    for (const Channel& channel : recording.channels)
        channels.append(QJsonObject{{"index", channels.size()},
                                    {"label", channel.label},
                                    {"electrode", textOrNull(channel.electrode)},
                                    {"reference", textOrNull(channel.reference)},
                                    {"type", channelTypeName(channel.type)},
                                    {"unit", textOrNull(channel.unit)},
                                    {"declared_unit", channel.declaredUnit},
                                    {"stored_reference", channel.isStoredReference},
                                    {"rate_hz", channel.rateHz}});
    for (const TimeSpan& gap : recording.gaps())
        gaps.append(QJsonObject{{"onset_s", gap.onsetSeconds}, {"duration_s", gap.durationSeconds}});
    for (const FileAnnotation& annotation : recording.annotations)
        annotations.append(QJsonObject{{"onset_s", annotation.span.onsetSeconds},
                                       {"duration_s", annotation.span.durationSeconds},
                                       {"text", annotation.text},
                                       {"channel", textOrNull(annotation.channel)},
                                       {"outside", annotation.outsideRecording}});
    return {{"format", recording.format},
            {"synthetic", recording.isSynthetic()},
            {"duration_s", recording.durationSeconds()},
            {"start", textOrNull(isoStart(recording))},
            {"patient", patientAsJson(recording)},
            {"channels", channels},
            {"gaps", gaps},
            {"annotations", annotations},
            {"warnings", toJsonArray(recording.warnings)}};
}

void printInfo(const Recording& recording) {
    printLine(Tr::tr("Format:   %1").arg(recording.format));
    printLine(
        Tr::tr("Start:    %1").arg(recording.start.isValid() ? isoStart(recording) : Tr::tr("unknown")));
    printLine(Tr::tr("Duration: %1").arg(formatDuration(recording.durationSeconds())));
    const Patient patient = patientOf(recording);
    if (!patient.code.isEmpty())
        printLine(Tr::tr("Patient:  %1").arg(patient.code));
    if (patient.sex != Sex::Unknown)
        printLine(Tr::tr("Sex:      %1").arg(sexText(patient.sex)));
    printLine(Tr::tr("Age:      %1")
                  .arg(recording.ageYears ? ageText(*recording.ageYears) : assumedAgeNote(recording)));
    printLine(Tr::tr("Channels: %1").arg(recording.channels.size()));
    int index = 0;
    for (const Channel& channel : recording.channels)
        printLine(QString("%1  %2  %3 %4 %5 Hz  %6")
                      .arg(QString::number(index++).rightJustified(5), channel.label.leftJustified(16),
                           channelTypeName(channel.type).leftJustified(7), channel.electrode.leftJustified(4),
                           QString::number(channel.rateHz).rightJustified(6), channel.unit));
    printLine(Tr::tr("Gaps: %1").arg(recording.gaps().size()));
    for (const TimeSpan& gap : recording.gaps())
        printLine("  " + formatElapsed(gap.onsetSeconds, 3) + "  " + formatDuration(gap.durationSeconds));
    printLine(Tr::tr("Annotations: %1").arg(recording.annotations.size()));
    for (const FileAnnotation& annotation : recording.annotations)
        printLine("  " + formatElapsed(annotation.span.onsetSeconds, 3) + "  " +
                  annotation.text.simplified());
    for (const QString& warning : recording.warnings)
        printLine(Tr::tr("Warning: %1").arg(warning));
}

} // namespace

Command infoCommand() {
    struct Options {
        QString file;
        bool json = false;
    };
    auto options = std::make_shared<Options>();
    return {"info",
            Tr::tr("Describe a recording, and list what was repaired in reading it"),
            {{"file", &options->file, Tr::tr("An EDF or BDF file"), true},
             {"--json", &options->json, Tr::tr("Print JSON")}},
            [options] {
                const Recording recording = openRecording(options->file, consoleProgress(options->file));
                if (options->json)
                    printJson(infoAsJson(recording));
                else
                    printInfo(recording);
                return 0;
            }};
}

} // namespace nasion::cli
