#include "ui/trends/track_painter.h"

#include "ui/common/figures/colours.h"

#include <QPainter>
#include <QPainterPath>

namespace nasion {
namespace {

/// Lightness rises steadily along it, so that it also reads in grey.
constexpr std::array<QRgb, 6> spectrogramStops{0x0B1030, 0x2B3A8C, 0x2183A0, 0x3FBF80, 0xD9E040, 0xFFF8D8};

} // namespace

int TrackPainter::columnCount() const {
    return std::max(1, int(lane.area.width() * std::clamp(painter.deviceTransform().m11(), 1.0, 2.0)));
}

double TrackPainter::yOf(double height) const {
    return lane.area.bottom() - std::clamp(height, 0.0, 1.0) * lane.area.height();
}

std::vector<float> TrackPainter::pooled(const Track& track, int column, Pool pool) const {
    std::vector<float> values(columnCount(), NAN);
    const double rowsPerValue = lane.span.durationSeconds / track.stepSeconds / double(values.size());
    for (std::size_t index = 0; index < values.size(); ++index) {
        const auto first = int(double(index) * rowsPerValue);
        const int end =
            std::min(track.rowCount(), std::max(first + 1, int(double(index + 1) * rowsPerValue)));
        float sum = 0;
        float greatest = NAN;
        int count = 0;
        for (int row = first; row < end; ++row) {
            if (const float value = track.values[std::size_t(row) * track.width + column];
                !std::isnan(value)) {
                sum += value;
                greatest = count++ == 0 ? value : std::max(greatest, value);
            }
        }
        if (count > 0)
            values[index] = pool == Pool::Mean ? sum / float(count) : greatest;
    }
    return values;
}

void TrackPainter::fillColumns(const std::vector<float>& from, const std::vector<float>& to,
                               const Scale& scale, const QColor& colour) const {
    const double width = lane.area.width() / double(to.size());
    QPainterPath path;
    for (std::size_t first = 0, end = 0; first < to.size(); first = end + 1) {
        QPolygonF outline;
        for (end = first; end < to.size() && !std::isnan(to[end]); ++end)
            outline << QPointF(double(end) * width, yOf(scale(to[end])))
                    << QPointF(double(end + 1) * width, yOf(scale(to[end])));
        for (std::size_t index = end; index > first; --index)
            outline << QPointF(double(index) * width, yOf(scale(from[index - 1])))
                    << QPointF(double(index - 1) * width, yOf(scale(from[index - 1])));
        path.addPolygon(outline.translated(lane.area.left(), 0));
        path.closeSubpath();
    }
    painter.fillPath(path, colour);
}

void TrackPainter::hatchUnknown(const Track* track) const {
    const std::vector<float> values = track ? pooled(*track, 0, Pool::Greatest) : std::vector<float>(1, NAN);
    const double width = lane.area.width() / double(values.size());
    const auto unknown = [](float value) { return std::isnan(value); };
    for (auto first = std::ranges::find_if(values, unknown); first != values.end();) {
        const auto end = std::find_if_not(first, values.end(), unknown);
        const QRectF area(lane.area.left() + double(first - values.begin()) * width, lane.area.top(),
                          double(end - first) * width, lane.area.height());
        painter.fillRect(area, colours.panel);
        painter.fillRect(area, QBrush(colours.border, Qt::BDiagPattern));
        first = std::find_if(end, values.end(), unknown);
    }
}

void TrackPainter::heatMap(const Track& track, double lowest, double highest) const {
    static const auto shades = [] {
        std::array<QRgb, 256> table{};
        for (std::size_t index = 0; index < table.size(); ++index)
            table[index] = blendStops(spectrogramStops, double(index) / 255);
        return table;
    }();
    QImage image(columnCount(), track.width, QImage::Format_ARGB32_Premultiplied);
    for (int bin = 0; bin < track.width; ++bin) {
        auto* pixels = reinterpret_cast<QRgb*>(image.scanLine(track.width - 1 - bin));
        std::ranges::transform(pooled(track, bin, Pool::Mean), pixels, [&](float value) {
            return std::isnan(value)
                       ? 0
                       : shades[int(255 * std::clamp((value - lowest) / (highest - lowest), 0.0, 1.0))];
        });
    }
    painter.save();
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(lane.area, image);
    painter.restore();
}

void TrackPainter::peaks(const Track& track, const Scale& scale, const QColor& colour) const {
    fillColumns(std::vector<float>(columnCount(), 0), pooled(track, 0, Pool::Greatest), scale, colour);
}

void TrackPainter::band(const Track& track, const Scale& scale, const QColor& colour) const {
    std::vector<float> lower = pooled(track, 0, Pool::Mean);
    std::vector<float> upper = pooled(track, 1, Pool::Mean);
    // A band that is thin, or off the scale, must stay in sight.
    constexpr double leastHeight = 0.07;
    for (std::size_t index = 0; index < lower.size(); ++index) {
        if (std::isnan(upper[index]))
            continue;
        lower[index] = float(std::min(scale(lower[index]), 1 - leastHeight));
        upper[index] = float(std::max(scale(upper[index]), lower[index] + leastHeight));
    }
    fillColumns(
        lower, upper, [](double height) { return height; }, colour);
}

void TrackPainter::signedArea(const Track& track, double limit, const QColor& above,
                              const QColor& below) const {
    const std::vector<float> zero(columnCount(), 0);
    const std::vector<float> values = pooled(track, 0, Pool::Mean);
    fillColumns(
        zero, values, [limit](double value) { return 0.5 + std::max(0.0, value) / limit / 2; }, above);
    fillColumns(
        zero, values, [limit](double value) { return 0.5 + std::min(0.0, value) / limit / 2; }, below);
}

void TrackPainter::line(const Track& track, const Scale& scale, const QColor& colour) const {
    const std::vector<float> values = pooled(track, 0, Pool::Mean);
    const double width = lane.area.width() / double(values.size());
    QPainterPath path;
    for (std::size_t index = 0; index < values.size(); ++index) {
        if (std::isnan(values[index]))
            continue;
        const QPointF point(lane.area.left() + (double(index) + 0.5) * width, yOf(scale(values[index])));
        index > 0 && !std::isnan(values[index - 1]) ? path.lineTo(point) : path.moveTo(point);
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.strokePath(path, QPen(colour, 1));
    painter.restore();
}

void TrackPainter::shade(const Track& track, const QColor& colour) const {
    QImage image(columnCount(), 1, QImage::Format_ARGB32);
    std::ranges::transform(
        pooled(track, 0, Pool::Mean), reinterpret_cast<QRgb*>(image.bits()), [&](float share) {
            return withAlpha(colour, share > 0 ? std::min(1.0, std::sqrt(2.0 * share)) : 0).rgba();
        });
    painter.drawImage(lane.area, image);
}

void TrackPainter::rule(double height) const {
    painter.fillRect(QRectF(lane.area.left(), std::round(yOf(height)), lane.area.width(), 1),
                     withAlpha(colours.mutedText, 0.25));
}

} // namespace nasion
