#include "ui/report/write_report.h"

#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/base/version.h"
#include "core/review/export_recording.h"
#include "ui/report/report_sections.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPdfWriter>
#include <QPrinter>

namespace nasion {

namespace {

void paintReport(QPagedPaintDevice& device, const ReportContent& content) {
    const Recording& recording = content.recording;
    QStringList subject{patientText(recording), QFileInfo(recording.path).fileName(),
                        recording.start.toString("yyyy-MM-dd HH:mm")};
    if (content.hidesIdentity)
        subject = {Tr::tr("Identity hidden")};
    if (recording.isSynthetic())
        subject[0] = Tr::tr("SYNTHETIC: not a patient");
    subject.removeAll(QString());

    ReportWriter writer(
        device, subject.join("  ·  "),
        Tr::tr("Nasion is decision support and not a medical device. Its findings are suggestions "
               "for a clinician."));
    for (const ReportSection section : reportSections())
        section(writer, content);
    writer.finish();
}

} // namespace

void writeReport(const QString& path, const ReportContent& content) {
    requireExportTarget(path, content.recording);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setResolution(96);
    pdf.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {}});
    pdf.setTitle(Tr::tr("EEG report"));
    pdf.setCreator("Nasion " + programVersion());
    paintReport(pdf, content);
    writeFileAtomically(path, buffer.data());
}

void printReport(QPrinter& printer, const ReportContent& content) {
    if (!printer.outputFileName().isEmpty())
        requireExportTarget(printer.outputFileName(), content.recording);
    printer.setResolution(96);
    printer.setFullPage(true);
    printer.setDocName(Tr::tr("EEG report"));
    paintReport(printer, content);
}

} // namespace nasion
