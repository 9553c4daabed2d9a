#pragma once

#include "ui/common/figures/colours.h"

#include <optional>

namespace nasion {

/// A value for each electrode, to be drawn on a head: nose up, the patient's left on the left.
struct ScalpMap {
    QStringList electrodes = {};
    std::vector<float> values = {};
    /// Above and beneath the head.
    QString title = {}, caption = {};
    /// Of the values, for the colour bar and the hover text.
    QString unit = {};
    ColourScale scale = ColourScale::Diverging;
    /// Unless set, the values decide; a diverging scale is then centred on zero.
    std::optional<double> minimum = {}, maximum = {};
    /// A dot before the title, which ties the map to its colour in other figures.
    std::optional<Tint> tint = {};
    /// A scale of its own beneath the head.
    bool showsScale = false;
    /// Where the head is large enough.
    bool showsNames = false;
};

/// The ends of its colour scale.
std::pair<double, double> rangeOf(const ScalpMap& map);

/// Contours are a quarter of the half range apart, and dashed below zero. Returns the square around the head.
QRectF paintScalpMap(QPainter& painter, const QRectF& frame, const ScalpMap& map, const Theme& colours);

/// Several in a grid; with no `columns`, in the grid that makes them largest.
std::vector<QRectF> paintScalpMaps(QPainter& painter, const QRectF& frame, std::span<const ScalpMap> maps,
                                   int columns, const Theme& colours);

} // namespace nasion
