#pragma once

#include "ui/trends/trend_lanes.h"

namespace nasion {

/// Awake or asleep. Each state has its own shape, and its name where there is room.
TrendLane sleepLane();

} // namespace nasion
