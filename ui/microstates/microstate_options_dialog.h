#pragma once

#include "core/microstates/microstates.h"

class QWidget;

namespace nasion {

/// Asks for the filter, the starts and the smoothing. None when the user declines.
std::optional<MicrostateOptions> askMicrostateOptions(QWidget* parent, MicrostateOptions options);

} // namespace nasion
