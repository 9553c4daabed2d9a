#pragma once

#include "ui/document/workspace.h"

namespace nasion {

/// The layout, the paper speed and the way times are shown carry over to the next run. The sensitivity and
/// the filters do not: every reading starts from the standard ones, so that none is left on by mistake.
void rememberReadingSettings(const Workspace& workspace);
void restoreReadingSettings(Workspace& workspace);

} // namespace nasion
