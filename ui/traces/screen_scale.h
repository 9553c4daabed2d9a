#pragma once

class QWidget;

namespace nasion {

/// From the user's calibration, or else from what the widget's screen says of itself.
double pixelsPerMillimetreOf(const QWidget& widget);

/// Lets the user match a bar to a ruler. True when the calibration changed.
bool calibrateScreen(QWidget& parent);

} // namespace nasion
