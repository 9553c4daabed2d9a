#include "ui/som/group_painter.h"

#include "core/analysis/finding_types.h"
#include "core/base/tr.h"
#include "ui/common/figures/scalp_painter.h"

#include <QLocale>
#include <QPainter>

namespace nasion {
namespace {

/// The largest of 1, 2 and 5 times a power of ten that is not above `limit`.
double roundBelow(double limit) {
    const double power = std::pow(10, std::floor(std::log10(limit)));
    return power * (limit >= 5 * power ? 5 : limit >= 2 * power ? 2 : 1);
}

void paintGroupWaves(QPainter& painter, const QRectF& frame, const SpikeGroup& group, const Theme& colours) {
    const QRectF plot = frame.adjusted(0, 2, 0, -14);
    const auto [lowest, highest] = std::ranges::minmax(group.average);
    const double margin = 0.25 * std::max(1.0F, highest - lowest);
    const double top = lowest - margin;
    const double bottom = highest + margin;
    const QColor ink = colours.ink(QColor(findingType(spikeId).colour));
    painter.setPen(
        QPen(withAlpha(colours.mutedText, std::clamp(1.6 / double(group.overlaid.size()), 0.12, 0.4)), 0.8));
    for (const Waveform& waveform : group.overlaid)
        painter.drawPolyline(waveLine(waveform, plot, top, bottom));
    painter.setPen(QPen(ink, 1.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(waveLine(group.average, plot, top, bottom));

    const double microvolts = roundBelow((bottom - top) / 3);
    const QPointF corner(frame.left() + 1, frame.bottom() - 3);
    const double width = 0.2 * plot.width();
    painter.setPen(QPen(colours.mutedText, 1));
    painter.drawPolyline(QPolygonF({corner - QPointF(0, plot.height() * microvolts / (bottom - top)), corner,
                                    corner + QPointF(width, 0)}));
    painter.setFont(labelFont(10));
    painter.drawText(corner + QPointF(width + 5, 2), Tr::tr("200 ms, %1 µV").arg(microvolts));
}

} // namespace

QPolygonF waveLine(std::span<const float> values, const QRectF& frame, double top, double bottom) {
    QPolygonF line;
    line.reserve(std::ssize(values));
    for (const float value : values)
        line.append({frame.left() + frame.width() * double(line.size()) / double(values.size() - 1),
                     frame.top() + frame.height() * std::clamp((value - top) / (bottom - top), 0.0, 1.0)});
    return line;
}

QString describeSpikeGroup(const SpikeGroup& group) {
    const QString rate = group.perMinute >= 0.1
                             ? Tr::tr("%1 a minute").arg(QLocale().toString(group.perMinute, 'f', 1))
                             : Tr::tr("%1 an hour").arg(QLocale().toString(60 * group.perMinute, 'f', 1));
    const QString count =
        group.members.size() == 1 ? Tr::tr("1 spike") : Tr::tr("%1 spikes").arg(group.members.size());
    return Tr::tr("%1 · %2 · %3 µV · %4 ms")
        .arg(count, rate)
        .arg(std::lround(group.microvolts))
        .arg(std::lround(group.durationMilliseconds));
}

void paintSpikeGroup(QPainter& painter, const QRectF& frame, const SpikeGroup& group, const QString& remark,
                     const Theme& colours) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF heading(frame.topLeft(), QSizeF(frame.width(), 18));
    painter.setPen(colours.text);
    painter.setFont(labelFont(13, QFont::DemiBold));
    painter.drawText(heading, Qt::AlignLeft | Qt::AlignVCenter, group.name);
    painter.setPen(colours.mutedText);
    painter.setFont(labelFont(11));
    painter.drawText(heading, Qt::AlignRight | Qt::AlignVCenter, remark);
    painter.drawText(heading.translated(0, 17), Qt::AlignLeft | Qt::AlignVCenter, describeSpikeGroup(group));

    const QRectF body = frame.adjusted(0, 38, 0, 0);
    const double side = std::min(body.height(), 0.38 * body.width());
    paintGroupWaves(painter, body.adjusted(0, 0, -side - 8, 0), group, colours);
    paintScalpMap(painter, QRectF(body.right() - side, body.top(), side, body.height()),
                  {.electrodes = group.fieldElectrodes,
                   .values = group.field,
                   .unit = QStringLiteral("µV"),
                   .showsScale = true},
                  colours);
    painter.restore();
}

} // namespace nasion
