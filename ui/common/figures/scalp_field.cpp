#include "ui/common/figures/scalp_field.h"

#include "core/recording/spherical_spline.h"

#include <map>
#include <numbers>

namespace nasion {
namespace {

double squaredRadius(const QPointF& point) {
    return QPointF::dotProduct(point, point);
}

/// The parts of a line that lie in the unit disc.
void addInsideDisc(std::vector<QPolygonF>& lines, const QPolygonF& line) {
    QPolygonF part;
    for (int index = 0; index < line.size(); ++index) {
        const bool inside = squaredRadius(line[index]) <= 1;
        if (index > 0 && inside != (squaredRadius(line[index - 1]) <= 1)) {
            const double from = squaredRadius(line[index - 1]);
            part << line[index - 1] +
                        (line[index] - line[index - 1]) * (1 - from) / (squaredRadius(line[index]) - from);
        }
        if (inside)
            part << line[index];
        if (!part.isEmpty() && (!inside || index == line.size() - 1))
            lines.push_back(std::exchange(part, {}));
    }
}

} // namespace

ScalpField::ScalpField(const QStringList& electrodes, std::span<const float> values) {
    QStringList names;
    std::vector<float> known;
    // The rim lies a little beyond the lowest electrode, since splines say little further out.
    double rimRadians = std::numbers::pi / 2;
    for (int index = 0; index < std::min(electrodes.size(), qsizetype(values.size())); ++index) {
        const Electrode* electrode = findElectrode(electrodes[index]);
        if (!electrode || !std::isfinite(values[index]) || names.contains(electrode->name))
            continue;
        const double radians = std::acos(std::clamp(electrode->z, -1.0, 1.0));
        const double direction = std::atan2(-electrode->y, electrode->x);
        m_sites.push_back(
            {electrodes[index], radians * QPointF(std::cos(direction), std::sin(direction)), values[index]});
        names << electrode->name;
        known.push_back(values[index]);
        rimRadians = std::max(rimRadians, radians);
    }
    rimRadians *= 1.13;
    for (Site& site : m_sites)
        site.place /= rimRadians;
    if (m_sites.size() < 3)
        return;

    const SphericalSpline spline(names, 1e-7);
    const std::vector<double> solution = spline.solve(known);
    for (int row = 0; row <= cells; ++row) {
        for (int column = 0; column <= cells; ++column) {
            const double x = 2.0 * column / cells - 1;
            const double y = 1 - 2.0 * row / cells;
            const double radius = std::max(std::hypot(x, y), 1e-9);
            const double outwards = std::sin(radius * rimRadians) / radius;
            m_grid.push_back(
                spline.evaluate(solution, x * outwards, y * outwards, std::cos(radius * rimRadians)));
        }
    }
}

double ScalpField::valueAt(const QPointF& point) const {
    if (empty())
        return NAN;
    const QPointF place = (point + QPointF(1, 1)) * cells / 2;
    const int column = std::clamp(int(place.x()), 0, cells - 1);
    const int row = std::clamp(int(place.y()), 0, cells - 1);
    const double* corner = m_grid.data() + row * (cells + 1) + column;
    const double across = place.x() - column;
    const double top = corner[0] + (corner[1] - corner[0]) * across;
    const double bottom = corner[cells + 1] + (corner[cells + 2] - corner[cells + 1]) * across;
    return top + (bottom - top) * (place.y() - row);
}

// Marching squares. Each piece runs with the higher side on the same hand, so pieces join head to tail.
std::vector<QPolygonF> ScalpField::contours(double level) const {
    using Edge = std::pair<int, int>;
    std::map<Edge, Edge> next, previous;
    for (int cell = 0; cell < cells * cells && !empty(); ++cell) {
        const int first = cell / cells * (cells + 1) + cell % cells;
        const std::array corners{first, first + 1, first + cells + 2, first + cells + 1};
        const auto above = [&](int corner) { return m_grid[corners[corner % 4]] > level; };
        for (int side = 0; side < 4; ++side) {
            if (above(side) || !above(side + 1))
                continue;
            int exit = side + 1;
            while (above(exit + 1))
                ++exit;
            const Edge from{corners[side], corners[(side + 1) % 4]};
            const Edge to{corners[(exit + 1) % 4], corners[exit % 4]};
            next[from] = to;
            previous[to] = from;
        }
    }

    const auto crossing = [&](const Edge& edge) {
        const auto node = [](int index) {
            return QPointF(QPoint(index % (cells + 1), index / (cells + 1))) * 2 / cells - QPointF(1, 1);
        };
        const double share = (level - m_grid[edge.first]) / (m_grid[edge.second] - m_grid[edge.first]);
        return node(edge.first) + share * (node(edge.second) - node(edge.first));
    };
    std::vector<QPolygonF> lines;
    while (!next.empty()) {
        Edge edge = next.begin()->first;
        while (previous.contains(edge) && previous[edge] != next.begin()->first)
            edge = previous[edge];
        QPolygonF line;
        line << crossing(edge);
        while (const auto step = next.extract(edge)) {
            edge = step.mapped();
            line << crossing(edge);
        }
        addInsideDisc(lines, line);
    }
    return lines;
}

} // namespace nasion
