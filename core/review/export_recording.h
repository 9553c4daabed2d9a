#pragma once

#include "core/review/reviewed_recording.h"
#include "core/review/write_events.h"

namespace nasion {

struct ExportOptions {
    std::optional<TimeSpan> clip = {};
    bool anonymize = false;
};

/// An EDF+ or BDF+ copy with the file's annotations, the marks and the accepted findings, and with the
/// review's units and electrodes. Returns, in whole sentences, whatever differs from the source.
QStringList exportRecording(const QString& path, const ReviewedRecording& reviewed,
                            const ExportOptions& options, const Progress& progress = {});

struct EventExportOptions {
    EventFormat format = EventFormat::Bids;
    bool withFileAnnotations = false;
    bool anonymize = false;
};

/// The marks and the accepted findings alone. Returns what the format could not hold.
QStringList exportEvents(const QString& path, const ReviewedRecording& reviewed,
                         const EventExportOptions& options);

/// Throws when an export to `path` would replace the recording or a review file.
void requireExportTarget(const QString& path, const Recording& recording);

} // namespace nasion
