#pragma once

#include "core/recording/recording.h"

namespace nasion {

/// Without the records that lie wholly outside `span`. Times stay as they were.
Recording withSegmentsWithin(Recording recording, const TimeSpan& span);

} // namespace nasion
