#pragma once

#include <QImage>
#include <QPainter>

namespace nasion {

/// The image under the painter, if its pixels may be written directly. Null for a printer or a PDF.
inline QImage* paperImageOf(const QPainter& painter) {
    auto* image = dynamic_cast<QImage*>(painter.device());
    return image && image->format() == QImage::Format_RGB32 ? image : nullptr;
}

} // namespace nasion
