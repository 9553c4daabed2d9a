#include "core/microstates/kmeans.h"

#include "core/base/parallel.h"
#include "core/microstates/field_power.h"
#include "core/microstates/map_tiles.h"

namespace nasion {
namespace {

constexpr int mostKMeansRounds = 300;

/// Assigns every peak and moves every map. Returns the fit of the maps as they were.
double kMeansRound(const MapTiles& tiles, bool modified, Matrix& maps, const Matrix& peaks, Random& random) {
    const int k = int(maps.rows());
    const int electrodes = int(maps.cols());
    alignas(64) std::array<float, mostMaps * tileSamples> projections;
    struct alignas(64) Parts : std::array<float, sumLanes> {};
    std::vector<Parts> sums(k * electrodes);
    double fit = 0;
    for (int index = 0; index < tiles.tileCount(); ++index) {
        projectTile(tiles.tile(index), electrodes, maps.data(), k, projections.data());
        fit += accumulateTile(tiles.tile(index), electrodes, projections.data(), k, modified, sums[0].data());
    }
    for (int cell = 0; cell < k * electrodes; ++cell)
        maps.data()[cell] = Eigen::Map<const Eigen::Array<float, sumLanes, 1>>(sums[cell].data()).sum();
    for (int map = 0; map < k; ++map) {
        if (maps.row(map).isZero(0))
            maps.row(map) = peaks.row(random.below(int(peaks.rows())));
        maps.row(map).stableNormalize();
    }
    return fit;
}

} // namespace

Matrix kMeansMaps(const Matrix& peaks, const ClusterOptions& options, const Progress& progress) {
    const bool modified = options.method == ClusterMethod::ModifiedKMeans;
    const MapTiles tiles(modified ? Matrix(peaks.transpose()) : Matrix(normalizedMaps(peaks).transpose()));
    const double perfectFit = tiles.energies().cast<double>().sum();

    std::vector<Matrix> maps(options.starts);
    std::vector<double> fits(options.starts);
    parallelFor(options.starts, [&](int start) {
        progress.report(double(start) / options.starts);
        Random random(options.seed, start);
        maps[start] = normalizedMaps(sampleRows(peaks, options.k, random));
        for (int round = 0; round < mostKMeansRounds; ++round) {
            const double before = fits[start];
            fits[start] = kMeansRound(tiles, modified, maps[start], peaks, random);
            if (fits[start] - before <= 1e-6 * (perfectFit - fits[start]))
                break;
        }
    });
    return maps[std::ranges::max_element(fits) - fits.begin()];
}

} // namespace nasion
