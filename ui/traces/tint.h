#pragma once

class QColor;
class QPainter;
class QRectF;

namespace nasion {

/// Lays a translucent colour over the paper. On an image it is much faster than QPainter::fillRect, because
/// most rows of the paper are alike, and are blended only once.
void tintPaper(QPainter& painter, const QRectF& area, const QColor& colour);

} // namespace nasion
