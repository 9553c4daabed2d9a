#include "ui/traces/hairline.h"

#include <algorithm>

namespace nasion {
namespace {

/// Coordinates are whole numbers of 256ths of a pixel, counted from the clip's corner.
constexpr int subpixelBits = 8;
constexpr int wholePixel = 1 << subpixelBits;

/// One of an image's two directions.
struct PixelAxis {
    std::ptrdiff_t stride = 0;
    int count = 0;
};

struct Ink {
    QRgb* corner = nullptr;
    QRgb redAndBlue = 0, green = 0;
    int opacity = 0;

    [[gnu::always_inline]] void blend(QRgb& pixel, unsigned share) const {
        const unsigned rest = wholePixel - share;
        pixel = 0xFF000000 | (((redAndBlue * share + (pixel & 0xFF00FF) * rest) & 0xFF00FF00) |
                              ((green * share + (pixel & 0xFF00) * rest) & 0xFF0000)) >>
                                 subpixelBits;
    }

    /// Walks along the segment's longer direction, and shares each step between the two pixels beside it.
    [[gnu::always_inline]] void drawSegment(int from, int to, PixelAxis along, int fromAside, int toAside,
                                            PixelAxis aside) const {
        const int start = std::max(from, 0);
        const int end = std::min(to, along.count * wholePixel);
        const float slope = float(toAside - fromAside) / float(std::max(1, to - from));
        for (int at = start, next = 0; at < end; at = next) {
            next = std::min(end, (at | (wholePixel - 1)) + 1);
            const int halfway = (at + next) / 2;
            const int middle = fromAside - wholePixel / 2 + int(slope * float(halfway - from));
            const int first = middle >> subpixelBits;
            if (unsigned(first) + 1 >= unsigned(aside.count) || first < 0)
                continue;
            const int amount = (next - at) * opacity >> subpixelBits;
            const int second = amount * (middle & (wholePixel - 1)) >> subpixelBits;
            QRgb* pixel = corner + (at >> subpixelBits) * along.stride + first * aside.stride;
            blend(pixel[0], amount - second);
            blend(pixel[aside.stride], second);
        }
    }
};

} // namespace

void drawHairline(QImage& image, const QRect& clip, std::span<const QPointF> pixels, const QColor& colour) {
    const QRect area = clip & image.rect();
    if (area.isEmpty() || pixels.empty())
        return;
    const Ink ink{reinterpret_cast<QRgb*>(image.scanLine(area.top())) + area.left(), colour.rgb() & 0xFF00FF,
                  colour.rgb() & 0xFF00, int(colour.alphaF() * wholePixel)};
    const PixelAxis across{1, area.width()};
    const PixelAxis down{image.bytesPerLine() / qsizetype(sizeof(QRgb)), area.height()};
    const auto fixed = [](double value) {
        constexpr double farthest = 1e6;
        return int(wholePixel * (value > -farthest ? std::min(value, farthest) : -farthest));
    };

    const double left = area.left(), top = area.top();
    int lastX = fixed(pixels[0].x() - left), lastY = fixed(pixels[0].y() - top);
    for (const QPointF& point : pixels.subspan(1)) {
        const int x = fixed(point.x() - left), y = fixed(point.y() - top);
        const bool rises = y < lastY;
        if (std::abs(y - lastY) > x - lastX)
            ink.drawSegment(std::min(y, lastY), std::max(y, lastY), down, rises ? x : lastX,
                            rises ? lastX : x, across);
        else
            ink.drawSegment(lastX, x, across, lastY, y, down);
        lastX = x;
        lastY = y;
    }
}

} // namespace nasion
