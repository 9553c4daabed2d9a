#pragma once

#include "core/review/export_recording.h"
#include "ui/document/document.h"

namespace nasion {

struct EventExportChoice {
    EventExportOptions options;
    QString suffix;
};

/// Each is empty when the user cancels.
std::optional<EventExportChoice> askForEventExport(QWidget& parent, const Recording& recording);
std::optional<ExportOptions> askForRecordingExport(QWidget& parent, const Document& document);

} // namespace nasion
