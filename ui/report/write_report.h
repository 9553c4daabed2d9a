#pragma once

#include "ui/report/report_content.h"

namespace nasion {

/// Saves the PDF atomically, and never over the recording. It needs the thread of the widgets.
void writeReport(const QString& path, const ReportContent& content);

} // namespace nasion
