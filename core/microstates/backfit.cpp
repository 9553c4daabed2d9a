#include "core/microstates/backfit.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/microstates/field_power.h"
#include "core/microstates/map_tiles.h"
#include "core/microstates/smoothing.h"

namespace nasion {

Segmentation backfit(const MatrixView& microvolts, double rateHz, const MatrixView& maps,
                     const BackfitOptions& options) {
    if (maps.cols() != microvolts.rows() || maps.rows() == 0)
        throw Error(
            Tr::tr("the maps have %1 electrodes, and the signal %2").arg(maps.cols()).arg(microvolts.rows()));
    const MapTiles tiles(microvolts);
    const std::span<const float> energies = rowSpan(tiles.energies(), 0);
    if (!std::isfinite(tiles.energies().sum() + maps.sum()))
        throw Error(Tr::tr("the signal holds values that are not numbers"));

    const int count = int(energies.size());
    Segmentation result{std::vector<int>(count), std::vector<float>(count), std::vector<float>(count)};
    Matrix correlations = tiles.project(normalizedMaps(maps));
    const Eigen::RowVectorXf inverseLengths = tiles.energies().array().max(1e-20F).sqrt().inverse();
    for (int map = 0; map < maps.rows(); ++map) {
        correlations.row(map) = correlations.row(map).cwiseAbs().cwiseProduct(inverseLengths).cwiseMin(1);
        for (int sample = 0; sample < count; ++sample) {
            const bool better = correlations(map, sample) > result.correlations[sample];
            result.labels[sample] = better ? map : result.labels[sample];
            result.correlations[sample] = std::max(result.correlations[sample], correlations(map, sample));
        }
    }
    for (int sample = 0; sample < count; ++sample) {
        result.gfp[sample] = std::sqrt(energies[sample] / float(maps.cols()));
        if (result.correlations[sample] == 0 || result.correlations[sample] < options.correlationFloor)
            result.labels[sample] = unassignedState;
    }

    const auto samplesIn = [&](double ms) { return std::min(ms * rateHz / 1000, double(count)); };
    if (options.smoothingHalfWindowMs > 0)
        smoothInWindows(result.labels, correlations, energies,
                        std::max(1, int(std::lround(samplesIn(options.smoothingHalfWindowMs)))),
                        options.smoothingStrength);
    dissolveShortRuns(result.labels, correlations,
                      int(std::ceil(samplesIn(options.minimumSegmentMs) - 1e-9)));
    for (int sample = 0; sample < count; ++sample) {
        const int label = result.labels[sample];
        result.correlations[sample] = label == unassignedState ? 0 : correlations(label, sample);
    }
    return result;
}

} // namespace nasion
