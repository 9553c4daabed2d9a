#pragma once

#include "core/recording/electrodes.h"

#include <QPolygonF>

namespace nasion {

/// Values at electrodes, spread over the head as seen from above by spherical splines. Points lie in the unit
/// disc, with the nose at y = -1 and the left ear at x = -1; distance from the vertex is true to scale.
class ScalpField {
public:
    /// Electrodes with no known place or no finite value are left out.
    ScalpField(const QStringList& electrodes, std::span<const float> values);

    struct Site {
        QString name;
        QPointF place;
        float value = 0;
    };
    const std::vector<Site>& sites() const { return m_sites; }

    /// With fewer than three sites there is no field.
    bool empty() const { return m_grid.empty(); }
    double valueAt(const QPointF& point) const;
    /// The lines along which the field has one value.
    std::vector<QPolygonF> contours(double level) const;

private:
    static constexpr int cells = 64;

    std::vector<Site> m_sites;
    std::vector<double> m_grid;
};

} // namespace nasion
