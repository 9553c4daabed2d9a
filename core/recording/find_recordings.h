#pragma once

#include "core/base/progress.h"

#include <QStringList>

namespace nasion {

/// The .edf and .bdf files in a folder and below it, sorted. Hidden files are left out.
QStringList findRecordings(const QString& folder, const Progress& progress = {});

} // namespace nasion
