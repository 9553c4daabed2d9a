#pragma once

#include "core/review/reviewed_recording.h"

namespace nasion {

struct ExportOptions {
    std::optional<TimeSpan> clip = {};
    bool anonymize = false;
};

/// An EDF+ or BDF+ copy with the file's annotations, the marks and the accepted findings, and with the
/// review's units and electrodes. Returns, in whole sentences, whatever differs from the source.
QStringList exportRecording(const QString& path, const ReviewedRecording& reviewed,
                            const ExportOptions& options, const Progress& progress = {});

/// Throws when an export to `path` would replace the recording or a review file.
void requireExportTarget(const QString& path, const Recording& recording);

} // namespace nasion
