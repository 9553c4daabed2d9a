#pragma once

#include "core/base/progress.h"
#include "core/recording/recording.h"

namespace nasion {

/// With Off no sample is read, so the unit is not doubted either, and a stored reference is not found.
enum class UnitRepair { Automatic, Off };

/// Opens an EDF or BDF file in a time that does not depend on its length. Until it is indexed, the
/// recording shows no gap and no annotation. Throws an Error that names the file and the cause.
Recording openRecordingHeader(const QString& path, UnitRepair unitRepair = UnitRepair::Automatic);

/// Reads the file's time stamps and annotations, front to back, and the conditions that they state.
Recording indexRecording(Recording recording, const Progress& progress = {});

/// Both steps at once.
Recording openRecording(const QString& path, const Progress& progress = {});

/// A hash of every byte of a file.
QString contentDigest(const QString& path, const Progress& progress = {});

} // namespace nasion
