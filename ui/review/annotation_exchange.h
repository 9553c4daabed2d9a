#pragma once

#include "core/engine/job.h"
#include "core/review/export_recording.h"
#include "core/review/read_events.h"
#include "core/review/write_events.h"
#include "ui/document/workspace.h"

namespace nasion {

/// Import and export from the window. The work runs in the background, and its outcome is a notice.
class AnnotationExchange : public QObject {
public:
    AnnotationExchange(Workspace& workspace, QWidget& parent);

    void importFile(const QString& path, TimeOrigin origin = TimeOrigin::Automatic);
    void exportRecordingTo(const QString& path, const ExportOptions& options);

private:
    void askToImport();
    void askForTimeOrigin(const QString& path, const QString& question);
    void askToExportEvents();
    void askToExportRecording();
    /// Null, with a notice, until the recording's gaps and annotations are known.
    const Recording* readyRecording() const;
    void report(const QString& outcome, const QStringList& notes);

    Workspace& m_workspace;
    QWidget& m_parent;
    Job m_importing;
    Job m_exporting;
};

/// Asks where to save, beside the recording and named after it; `ending` is "_report.pdf" or the like, and
/// its suffix is added to a name that has none. Empty when the user cancels.
QString askForOutputPath(QWidget& parent, const Recording& recording, const QString& ending,
                         const QString& filter, bool anonymous = false);

} // namespace nasion
