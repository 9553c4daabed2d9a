#include "ui/report/write_report.h"

#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/review/export_recording.h"
#include "ui/report/report_sections.h"

#include <QBuffer>
#include <QFileInfo>

namespace nasion {

void writeReport(const QString& path, const ReportContent& content) {
    const Recording& recording = content.recording;
    requireExportTarget(path, recording);
    QStringList subject{recording.isSynthetic() ? Tr::tr("SYNTHETIC: not a patient") : patientText(recording),
                        QFileInfo(recording.path).fileName(), recording.start.toString("yyyy-MM-dd HH:mm")};
    subject.removeAll(QString());

    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    ReportWriter writer(
        buffer, subject.join("  ·  "),
        Tr::tr("Nasion is decision support and not a medical device. Its findings are suggestions "
               "for a clinician."));
    for (const ReportSection section : reportSections())
        section(writer, content);
    writer.finish();
    writeFileAtomically(path, buffer.data());
}

} // namespace nasion
