#pragma once

#include "core/analysis/spike/spike_groups.h"
#include "ui/common/figures/colours.h"

namespace nasion {

/// "12 spikes, 1.2 a minute, 85 µV, 60 ms".
QString describeSpikeGroup(const SpikeGroup& group);

/// A heading and a line of figures; beneath them the overlaid and averaged waveform, negative up, and the
/// mean field. `remark` stands to the right of the heading.
void paintSpikeGroup(QPainter& painter, const QRectF& frame, const SpikeGroup& group, const QString& remark,
                     const Theme& colours);

/// A line through `values` that fills the width of `frame`, with `top` and `bottom` at its edges.
QPolygonF waveLine(std::span<const float> values, const QRectF& frame, double top, double bottom);

} // namespace nasion
