#pragma once

#include "ui/report/report_content.h"
#include "ui/report/report_writer.h"

namespace nasion {

/// One part of the report, as a file in sections/. With nothing to say, it writes nothing.
using ReportSection = void (*)(ReportWriter& writer, const ReportContent& content);

void writeRecordingSection(ReportWriter& writer, const ReportContent& content);
void writeImpressionSection(ReportWriter& writer, const ReportContent& content);
void writeAnalysesSection(ReportWriter& writer, const ReportContent& content);
void writeTrendsSection(ReportWriter& writer, const ReportContent& content);
void writeAcceptedSection(ReportWriter& writer, const ReportContent& content);
void writeUnreviewedSection(ReportWriter& writer, const ReportContent& content);
void writeAnnotationsSection(ReportWriter& writer, const ReportContent& content);
void writeSpectraSection(ReportWriter& writer, const ReportContent& content);
void writeMicrostatesSection(ReportWriter& writer, const ReportContent& content);
void writeSpikeSection(ReportWriter& writer, const ReportContent& content);
void writeModelsSection(ReportWriter& writer, const ReportContent& content);
void writeTracePages(ReportWriter& writer, const ReportContent& content);

/// In the order of the report.
inline std::vector<ReportSection> reportSections() {
    return {writeRecordingSection,   writeImpressionSection, writeAnalysesSection,    writeTrendsSection,
            writeAcceptedSection,    writeUnreviewedSection, writeAnnotationsSection, writeSpectraSection,
            writeMicrostatesSection, writeSpikeSection,      writeModelsSection,      writeTracePages};
}

/// The header's patient field without EDF+'s placeholders.
QString patientText(const Recording& recording);

/// An accepted finding, with the span and the reasons of the accepted ones that say the same.
struct AcceptedRow {
    const Decision* decision = nullptr;
    Finding shown;
    QStringList authors;
};

/// By onset.
std::vector<AcceptedRow> acceptedRows(const ReportContent& content);

/// The accepted findings that get a page of trace, by onset: seizures first, then the most confident.
std::vector<const Decision*> illustratedDecisions(const ReportContent& content);

} // namespace nasion
