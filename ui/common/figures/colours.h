#pragma once

#include "ui/common/theme.h"

#include <span>
#include <variant>

class QPainter;

namespace nasion {

/// A colour that follows the theme: an index of Theme::series, a member such as `&Theme::accent`, or a fixed
/// one.
using Tint = std::variant<int, QColor Theme::*, QColor>;

QColor colourOf(const Tint& tint, const Theme& colours);

/// The colour at `fraction` of the way through evenly spaced stops.
QRgb blendStops(std::span<const QRgb> stops, double fraction);

enum class ColourScale {
    /// Blue through white to red, for values centred on zero.
    Diverging,
    /// Dark violet through green to yellow, rising evenly in lightness.
    Sequential,
    /// From the paper to the accent, for matrices that carry their numbers.
    Shaded,
};

/// `fraction` is clamped to 0..1; NaN gives the grid's colour.
QRgb scaleColour(ColourScale scale, double fraction, const Theme& colours);

/// Black or white, whichever reads better on `ground`.
QColor textColourOn(const QColor& ground);

/// Three significant digits, or all before the point, in the user's locale.
QString shortNumber(double value);

constexpr double colourBarWidth = 62;
/// An upright bar with its range and title.
void paintColourBar(QPainter& painter, const QRectF& frame, ColourScale scale, double minimum, double maximum,
                    const QString& title, const Theme& colours);

} // namespace nasion
