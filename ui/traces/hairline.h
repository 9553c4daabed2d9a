#pragma once

#include <QColor>
#include <QImage>

#include <span>

namespace nasion {

/// An antialiased line one pixel wide (Wu 1991) through points that go from left to right, on an image of
/// Format_RGB32. A page has some 70,000 tiny segments, which QPainter needs most of a frame to draw.
void drawHairline(QImage& image, const QRect& clip, std::span<const QPointF> pixels, const QColor& colour);

} // namespace nasion
