#include "ui/traces/tint.h"

#include "ui/traces/paper_image.h"

#include <QImage>
#include <QPainter>
#include <utility>

#include <algorithm>
#include <vector>

namespace nasion {

void tintPaper(QPainter& painter, const QRectF& area, const QColor& colour) {
    QImage* image = paperImageOf(painter);
    if (!image) {
        painter.fillRect(area, colour);
        return;
    }
    const QRectF shown =
        painter.deviceTransform().mapRect(painter.hasClipping() ? area & painter.clipBoundingRect() : area) &
        image->rect();
    const int left = qRound(shown.left());
    const auto tinted = [tint = colour.rgba()](QRgb pixel) {
        const auto mix = [&](int (*part)(QRgb)) {
            return (part(tint) * qAlpha(tint) + part(pixel) * (255 - qAlpha(tint)) + 127) / 255;
        };
        return qRgb(mix(qRed), mix(qGreen), mix(qBlue));
    };
    std::vector<QRgb> before(qRound(shown.right()) - left);
    std::vector<QRgb> after(before.size(), tinted(0));
    for (int y = qRound(shown.top()); y < qRound(shown.bottom()); ++y) {
        QRgb* row = reinterpret_cast<QRgb*>(image->scanLine(y)) + left;
        if (!std::equal(before.begin(), before.end(), row)) {
            for (std::size_t x = 0; x < before.size(); ++x) {
                if (std::exchange(before[x], row[x]) != row[x])
                    after[x] = tinted(row[x]);
            }
        }
        std::copy(after.begin(), after.end(), row);
    }
}

} // namespace nasion
