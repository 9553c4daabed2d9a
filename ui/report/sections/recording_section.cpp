#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "core/recording/patient.h"
#include "ui/report/report_sections.h"

#include <QFileInfo>
#include <QLocale>

#include <set>

namespace nasion {
namespace {

QString withoutPlaceholders(QStringList words) {
    words.removeAll("X");
    return words.join(' ').replace('_', ' ');
}

QString channelsText(const Recording& recording) {
    std::set<double> rates;
    int eegCount = 0;
    for (const Channel& channel : recording.channels) {
        if (channel.type == ChannelType::Eeg) {
            rates.insert(channel.rateHz);
            ++eegCount;
        }
    }
    QStringList rateTexts;
    for (const double rateHz : rates)
        rateTexts.append(QLocale().toString(rateHz));
    if (eegCount == 0)
        return Tr::tr("%1, none of them known as EEG").arg(recording.channels.size());
    return Tr::tr("%1, of which %2 EEG at %3 Hz")
        .arg(recording.channels.size())
        .arg(eegCount)
        .arg(rateTexts.join(" / "));
}

QString overridesText(const ReportContent& content) {
    QStringList lines;
    for (const ChannelOverride& change : content.review.overrides) {
        if (change.channel >= std::ssize(content.recording.channels))
            continue;
        const QString& label = content.recording.channels[change.channel].label;
        if (change.bad)
            lines.append(Tr::tr("%1 is marked bad and was not analysed.").arg(label));
        if (change.unit)
            lines.append(Tr::tr("%1 is read in %2.").arg(label, *change.unit));
        if (change.electrode)
            lines.append(change.electrode->isEmpty()
                             ? Tr::tr("%1 is taken as no electrode.").arg(label)
                             : Tr::tr("%1 is taken as %2.").arg(label, *change.electrode));
    }
    return lines.join(' ');
}

} // namespace

QString patientText(const Recording& recording) {
    const Patient patient = patientOf(recording);
    QStringList parts{patient.code, patient.name};
    parts.removeAll(QString());
    return parts.isEmpty() ? patient.remarks : parts.join(", ");
}

void writeRecordingSection(ReportWriter& writer, const ReportContent& content) {
    const Recording& recording = content.recording;
    writer.paragraph(Tr::tr("EEG report"), ReportWriter::Style::Title);
    if (recording.isSynthetic())
        writer.paragraph(Tr::tr("This recording is synthetic. It is no patient's."),
                         ReportWriter::Style::Warning);

    const QStringList words = recording.description.split(' ', Qt::SkipEmptyParts);
    const double gapSeconds = recording.gapSeconds();
    const Patient patient = patientOf(recording);
    const QString named = (patient.name + ' ' + patient.remarks).trimmed();
    const auto ifStated = [&](const QString& text) {
        return text.isEmpty() ? text : content.identifying(text);
    };
    writer.facts({
        {Tr::tr("Patient"),
         content.identifying(patientText(recording).isEmpty() ? Tr::tr("not stated") : named)},
        {Tr::tr("Patient's code"), ifStated(patient.code)},
        {Tr::tr("Born, by the header"), ifStated(patient.birthDate.toString(Qt::ISODate))},
        {Tr::tr("Sex"), sexText(patient.sex)},
        {Tr::tr("Age"), recording.ageYears ? ageText(*recording.ageYears) : assumedAgeNote(recording)},
        {Tr::tr("Start"), recording.start.isValid()
                              ? content.identifying(recording.start.toString("yyyy-MM-dd HH:mm:ss"))
                              : Tr::tr("unknown")},
        {Tr::tr("Duration"), formatDuration(recording.durationSeconds())},
        {Tr::tr("Gaps"),
         gapSeconds > 0 ? Tr::tr("%1, %2 in all").arg(recording.gaps().size()).arg(formatDuration(gapSeconds))
                        : QString()},
        {Tr::tr("Channels"), channelsText(recording)},
        {Tr::tr("Corrected by hand"), overridesText(content)},
        {Tr::tr("File"),
         recording.path.isEmpty()
             ? QString()
             : content.identifying(QFileInfo(recording.path).fileName()) + " (" + recording.format + ')'},
        {Tr::tr("Recording"),
         content.identifying(withoutPlaceholders(words.value(0) == "Startdate" ? words.mid(2) : words))},
        {Tr::tr("Repaired on reading"), recording.warnings.join(' ')},
        {Tr::tr("Times"), content.settings.clockTime && recording.start.isValid()
                              ? Tr::tr("by the clock")
                              : Tr::tr("from the first sample")},
        {Tr::tr("Report made"), formatReviewTime(reviewTimeNow())},
    });
}

void writeImpressionSection(ReportWriter& writer, const ReportContent& content) {
    writer.heading(Tr::tr("Impression"));
    if (content.review.impressions.empty())
        writer.paragraph(Tr::tr("No impression has been written."), ReportWriter::Style::Muted);
    for (const Impression& impression : content.review.impressions) {
        writer.paragraph(impression.text.trimmed());
        writer.paragraph(impression.author + ", " + formatReviewTime(impression.time),
                         ReportWriter::Style::Muted);
    }
    if (content.review.completions.empty())
        writer.paragraph(Tr::tr("Draft: the review has not been marked complete."),
                         ReportWriter::Style::Warning);
    for (const Completion& completion : content.review.completions)
        writer.paragraph(
            Tr::tr("Review completed by %1, %2.").arg(completion.author, formatReviewTime(completion.time)),
            ReportWriter::Style::Strong);
}

} // namespace nasion
