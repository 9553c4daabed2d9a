#pragma once

#include "core/base/progress.h"
#include "core/recording/recording.h"

namespace nasion {

/// Streams any indexed recording, with its annotations, to a continuous EDF+ file, or to BDF+ when the path
/// ends in ".bdf". With a `clip`, times count from the clip's first sample. The file appears whole or not
/// at all, and never replaces the recording's own. Returns, in whole sentences, whatever differs from the
/// source: filled gaps, lost precision, changed text.
///
/// Samples are read once when every channel states its range and step and keeps to them, or else twice.
QStringList writeEdf(const QString& path, const Recording& recording, const Progress& progress = {},
                     const std::optional<TimeSpan>& clip = {});

} // namespace nasion
