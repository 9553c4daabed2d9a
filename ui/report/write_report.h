#pragma once

#include "ui/report/report_content.h"

class QPrinter;

namespace nasion {

/// Saves the PDF atomically, and never over the recording. It needs the thread of the widgets.
void writeReport(const QString& path, const ReportContent& content);
/// The same on the printer's own paper.
void printReport(QPrinter& printer, const ReportContent& content);

} // namespace nasion
