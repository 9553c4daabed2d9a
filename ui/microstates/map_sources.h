#pragma once

#include "ui/microstates/microstate_session.h"

namespace nasion {

/// Throws an Error that names the file and the cause.
MapSource mapsOfFile(const QString& path);
MapSource groupOfRecordings(const QStringList& paths);
MapSource groupOfDataset(const QString& path);
/// The span that is measured now and another recording, as two classes for LVQ.
MapSource spanAgainstRecording(const MeasureScope& scope, const QString& path);
/// The same for a selection and the longer part of the recording before or after it.
MapSource selectionAgainstRest(const std::shared_ptr<const Recording>& recording, const TimeSpan& selection);

} // namespace nasion
