#include "ui/common/figures/colours.h"

#include <QLocale>
#include <QPainter>

namespace nasion {

QRgb blendStops(std::span<const QRgb> stops, double fraction) {
    const double place = std::clamp(fraction, 0.0, 1.0) * double(stops.size() - 1);
    const std::size_t stop = std::min(std::size_t(place), stops.size() - 2);
    const auto mix = [&](int (*part)(QRgb)) {
        return qRound(part(stops[stop]) +
                      (part(stops[stop + 1]) - part(stops[stop])) * (place - double(stop)));
    };
    return qRgb(mix(qRed), mix(qGreen), mix(qBlue));
}

QColor colourOf(const Tint& tint, const Theme& colours) {
    if (const int* index = std::get_if<int>(&tint))
        return colours.series(*index);
    if (const QColor* fixed = std::get_if<QColor>(&tint))
        return *fixed;
    return colours.*std::get<QColor Theme::*>(tint);
}

QRgb scaleColour(ColourScale scale, double fraction, const Theme& colours) {
    // Brewer's red-blue, and van der Walt and Smith's viridis.
    static constexpr std::array<QRgb, 9> diverging{0x2166AC, 0x4393C3, 0x92C5DE, 0xD1E5F0, 0xF7F7F7,
                                                   0xFDDBC7, 0xF4A582, 0xD6604D, 0xB2182B};
    static constexpr std::array<QRgb, 9> sequential{0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C,
                                                    0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725};
    if (std::isnan(fraction))
        return colours.grid.rgb();
    if (scale == ColourScale::Shaded)
        return blendStops(std::array{colours.panel.rgb(), colours.accent.rgb()}, fraction);
    return blendStops(scale == ColourScale::Diverging ? diverging : sequential, fraction);
}

QColor textColourOn(const QColor& ground) {
    return 0.3 * ground.red() + 0.59 * ground.green() + 0.11 * ground.blue() > 135 ? lightTheme().text
                                                                                   : Qt::white;
}

QString shortNumber(double value) {
    if (!std::isfinite(value))
        return "–";
    const QString text =
        std::abs(value) >= 100 ? QLocale().toString(value, 'f', 0) : QLocale().toString(value, 'g', 3);
    return text.startsWith('-') ? "−" + text.mid(1) : text;
}

void paintColourBar(QPainter& painter, const QRectF& frame, ColourScale scale, double minimum, double maximum,
                    const QString& title, const Theme& colours) {
    const QRectF bar(frame.left() + 8, frame.top(), 8, frame.height());
    QLinearGradient gradient(bar.bottomLeft(), bar.topLeft());
    for (int stop = 0; stop <= 8; ++stop)
        gradient.setColorAt(stop / 8.0, scaleColour(scale, stop / 8.0, colours));
    painter.save();
    painter.fillRect(bar, gradient);
    painter.setFont(labelFont(10));
    painter.setPen(colours.mutedText);
    for (const double share : {0.0, 1.0})
        painter.drawText(QPointF(bar.right() + 3, bar.bottom() - share * (bar.height() - 8)),
                         shortNumber(minimum + share * (maximum - minimum)));
    painter.translate(bar.right() + 10, bar.center().y());
    painter.rotate(-90);
    painter.drawText(QRectF(-200, -7, 400, 14), Qt::AlignCenter, title);
    painter.restore();
}

} // namespace nasion
