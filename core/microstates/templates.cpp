#include "core/microstates/templates.h"

#include "core/learn/clustering/assignment.h"
#include "core/learn/rows.h"
#include "core/microstates/field_power.h"
#include "core/recording/electrodes.h"

#include <numbers>

namespace nasion {
namespace {

struct TemplateDipole {
    const char* name;
    /// Where its positive end points, in degrees: from the nose towards the right ear, and upwards.
    double azimuth, elevation;
};

constexpr std::array<TemplateDipole, 7> templateDipoles{{{"A", 45, 10},
                                                         {"B", -45, 10},
                                                         {"C", 0, -15},
                                                         {"D", 0, 60},
                                                         {"E", 180, 45},
                                                         {"F", -90, 45},
                                                         {"G", 90, 45}}};

/// Gives the maps that have no template yet the best of the first `offered` that are still free.
void matchTemplates(const Matrix& correlations, int offered, std::vector<int>& templateOf) {
    // A pair that would stay unnamed must not push a good one aside.
    Matrix costs = Matrix::Zero(correlations.rows(), offered);
    for (int map = 0; map < costs.rows(); ++map) {
        for (int column = 0; column < offered; ++column) {
            const float likeness = std::abs(correlations(map, column));
            if (templateOf[map] < 0 && std::ranges::count(templateOf, column) == 0 &&
                likeness >= leastTemplateCorrelation)
                costs(map, column) = float(leastTemplateCorrelation) - likeness - 0.01F;
        }
    }
    const std::vector<int> columns = optimalAssignment(costs);
    for (int map = 0; map < costs.rows(); ++map) {
        if (columns[map] >= 0 && costs(map, columns[map]) < 0)
            templateOf[map] = columns[map];
    }
}

} // namespace

MapSet templateMaps(const QStringList& electrodes) {
    MapSet set{electrodes, Matrix(templateDipoles.size(), electrodes.size())};
    for (int map = 0; map < set.count(); ++map) {
        const double azimuth = templateDipoles[map].azimuth * std::numbers::pi / 180;
        const double elevation = templateDipoles[map].elevation * std::numbers::pi / 180;
        set.names << templateDipoles[map].name;
        for (int column = 0; column < electrodes.size(); ++column) {
            const Electrode& at = requireElectrode(electrodes[column]);
            set.maps(map, column) =
                float(std::cos(elevation) * (at.x * std::sin(azimuth) + at.y * std::cos(azimuth)) +
                      at.z * std::sin(elevation));
        }
    }
    set.maps = normalizedMaps(set.maps);
    return set;
}

MapSet nameMaps(const QStringList& electrodes, const MatrixView& maps) {
    const MapSet templates = templateMaps(electrodes);
    const Matrix correlations = mapCorrelations(maps, templates.maps);
    const int k = int(maps.rows());
    std::vector<int> templateOf(k, -1);
    matchTemplates(correlations, std::clamp(k, 4, templates.count()), templateOf);
    matchTemplates(correlations, templates.count(), templateOf);

    std::vector<int> order = indicesBelow(k);
    std::ranges::stable_sort(
        order, {}, [&](int map) { return templateOf[map] < 0 ? templates.count() : templateOf[map]; });
    MapSet named{electrodes, Matrix(k, maps.cols())};
    for (int row = 0; row < k; ++row) {
        const int map = order[row];
        const bool flipped = templateOf[map] >= 0 && correlations(map, templateOf[map]) < 0;
        named.maps.row(row) = maps.row(map) * (flipped ? -1.0F : 1.0F);
        named.names << templates.names.value(templateOf[map]);
    }
    return named;
}

} // namespace nasion
