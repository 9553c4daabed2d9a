#include "core/microstates/criteria.h"

#include "core/base/parallel.h"
#include "core/microstates/field_power.h"

namespace nasion {

std::vector<MapCriteria> mapCriteria(const MatrixView& peaks, std::span<const Matrix> mapSets,
                                     std::uint64_t seed, const Progress& progress) {
    Random random(seed);
    const Matrix sample = sampleRows(peaks, 2000, random);
    const Matrix distances = topographicDistances(sample);
    const auto freedom = double(peaks.cols() - 1);
    double meanEnergy = 0;
    for (int peak = 0; peak < peaks.rows(); ++peak)
        meanEnergy +=
            (peaks.row(peak).array() - peaks.row(peak).mean()).square().sum() / double(peaks.rows());

    std::vector<MapCriteria> criteria(mapSets.size());
    parallelFor(int(mapSets.size()), [&](int index) {
        progress.report(double(index) / double(mapSets.size()));
        const Matrix& maps = mapSets[index];
        if (maps.rows() == 0)
            return;
        MapCriteria& result = criteria[index];
        result.k = int(maps.rows());
        result.gev = fitOfMaps(peaks, maps).totalGev();
        if (result.k < freedom)
            result.crossValidation =
                (1 - result.gev) * meanEnergy / freedom * std::pow(freedom / (freedom - result.k), 2);
        result.quality = clusterQuality(distances, fitOfMaps(sample, maps).labels);
    });
    std::erase_if(criteria, [](const MapCriteria& entry) { return entry.k == 0; });
    return criteria;
}

int suggestedK(std::span<const MapCriteria> criteria) {
    const auto merits = [](const MapCriteria& entry) {
        const ClusterQuality& quality = entry.quality;
        return std::array{-entry.crossValidation, quality.silhouette, quality.calinskiHarabasz,
                          -quality.daviesBouldin, quality.dunn};
    };
    const auto wins = [&](const MapCriteria& entry) {
        int count = 0;
        for (const MapCriteria& other : criteria) {
            for (std::size_t index = 0; index < merits(entry).size(); ++index)
                count += merits(entry)[index] > merits(other)[index];
        }
        return count;
    };
    return criteria.empty() ? 0 : std::ranges::max_element(criteria, {}, wins)->k;
}

} // namespace nasion
