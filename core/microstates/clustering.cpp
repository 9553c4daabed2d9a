#include "core/microstates/clustering.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/learn/clustering/distance_clustering.h"
#include "core/learn/rows.h"
#include "core/microstates/agglomeration.h"
#include "core/microstates/field_power.h"
#include "core/microstates/kmeans.h"
#include "core/microstates/map_tiles.h"

#include <numeric>

namespace nasion {
namespace {

constexpr int mostAgglomeratedPeaks = 7000;
constexpr int mostPairedPeaks = 2000;

/// Average-referenced, and without those that have no field.
Matrix checkedPeaks(const MatrixView& peaks, int fewest, int most) {
    if (fewest < fewestMaps || most > mostMaps || fewest > most)
        throw Error(Tr::tr("k must be from %1 to %2").arg(fewestMaps).arg(mostMaps));
    if (!std::isfinite(peaks.squaredNorm()))
        throw Error(Tr::tr("the signal holds values that are not numbers"));
    Matrix kept(peaks.rows(), peaks.cols());
    int count = 0;
    for (int row = 0; row < peaks.rows(); ++row) {
        kept.row(count) = peaks.row(row).array() - peaks.row(row).mean();
        count += kept.row(count).norm() > 1e-6F * peaks.row(row).norm();
    }
    if (count == 0)
        throw Error(Tr::tr("the global field power has no peaks: the signal is flat or too short"));
    if (count < most)
        throw Error(
            Tr::tr("k is %1, but the global field power has too few peaks (%2)").arg(most).arg(count));
    if (peaks.cols() < 3)
        throw Error(Tr::tr("maps need at least 3 electrodes, and there are %1").arg(peaks.cols()));
    return kept.topRows(count);
}

Matrix densityMaps(const Matrix& peaks, const Matrix& distances, int k) {
    for (int neighbours = std::max(4, int(peaks.rows()) / 100); neighbours >= 3;
         neighbours = neighbours * 3 / 4) {
        const auto radius = dbscanRadiusFor(distances, k, neighbours);
        if (!radius)
            continue;
        const std::vector<int> labels = dbscan(distances, *radius, neighbours);
        Matrix maps(k, peaks.cols());
        for (int map = 0; map < k; ++map) {
            std::vector<int> members;
            for (int peak = 0; peak < peaks.rows(); ++peak) {
                if (labels[peak] == map)
                    members.push_back(peak);
            }
            maps.row(map) = principalMap(peaks, members, peaks.row(members.front()));
        }
        return maps;
    }
    return {};
}

/// Sorted by explained variance, each with its largest value positive.
Matrix inStandardOrder(const Matrix& peaks, const Matrix& maps) {
    const std::vector<double> gev = fitOfMaps(peaks, maps).gev;
    std::vector<int> order = indicesBelow(int(gev.size()));
    std::ranges::stable_sort(order, std::greater(), [&](int map) { return gev[map]; });
    Matrix sorted(maps.rows(), maps.cols());
    for (int row = 0; row < sorted.rows(); ++row) {
        const auto map = maps.row(order[row]);
        sorted.row(row) = map * (map.maxCoeff() + map.minCoeff() < 0 ? -1.0F : 1.0F);
    }
    return normalizedMaps(sorted);
}

} // namespace

QStringList clusterMethodIds() {
    return {"modified-kmeans", "kmeans", "kmedoids", "aahc", "taahc", "dbscan"};
}

QString clusterMethodId(ClusterMethod method) {
    return clusterMethodIds().value(int(method));
}

ClusterMethod clusterMethodFromId(const QString& id) {
    if (!clusterMethodIds().contains(id))
        throw Error(
            Tr::tr("\"%1\" is no clustering method; these are: %2").arg(id, clusterMethodIds().join(", ")));
    return ClusterMethod(clusterMethodIds().indexOf(id));
}

QString clusterMethodName(ClusterMethod method) {
    return QStringList{
        Tr::tr("Modified k-means"), Tr::tr("k-means"), Tr::tr("k-medoids"), "AAHC", "T-AAHC", "DBSCAN"}
        .value(int(method));
}

std::vector<Matrix> clusterPeaksOverRange(const MatrixView& peaks, const ClusterOptions& options, int fewest,
                                          int most, const Progress& progress) {
    if (options.starts < 1)
        throw Error(Tr::tr("clustering needs at least one start"));
    const Matrix all = checkedPeaks(peaks, fewest, most);
    const ClusterMethod method = options.method;
    Random random(options.seed);
    std::vector<Matrix> results;
    if (method == ClusterMethod::Aahc || method == ClusterMethod::TAahc) {
        results = agglomerate(sampleRows(all, mostAgglomeratedPeaks, random), fewest, most,
                              method == ClusterMethod::TAahc, progress);
    } else {
        const bool paired = method == ClusterMethod::KMedoids || method == ClusterMethod::Dbscan;
        const Matrix sample = paired ? sampleRows(all, mostPairedPeaks, random) : Matrix();
        const Matrix distances = paired ? topographicDistances(sample) : Matrix();
        ClusterOptions each = options;
        for (each.k = fewest; each.k <= most; ++each.k) {
            const double share = 1.0 / (most - fewest + 1);
            const Progress part = progress.part((each.k - fewest) * share, (each.k - fewest + 1) * share);
            part.report(0);
            results.push_back(
                !paired ? kMeansMaps(all, each, part)
                : method == ClusterMethod::Dbscan
                    ? densityMaps(sample, distances, each.k)
                    : pickRows(sample, kMedoids(distances, each.k, each.starts, each.seed, part)));
        }
    }
    for (Matrix& maps : results) {
        if (maps.rows() > 0)
            maps = inStandardOrder(all, maps);
    }
    return results;
}

Matrix clusterPeaks(const MatrixView& peaks, const ClusterOptions& options, const Progress& progress) {
    Matrix maps = clusterPeaksOverRange(peaks, options, options.k, options.k, progress).front();
    if (maps.rows() == 0)
        throw Error(
            Tr::tr("DBSCAN finds %1 clusters at no radius: try a lower k or another method").arg(options.k));
    return maps;
}

double PeakFit::totalGev() const {
    return std::accumulate(gev.begin(), gev.end(), 0.0);
}

PeakFit fitOfMaps(const MatrixView& peaks, const MatrixView& maps) {
    const MapTiles tiles(peaks.transpose());
    const Matrix explained = tiles.project(normalizedMaps(maps)).cwiseAbs2();
    const double total = std::max(tiles.energies().cast<double>().sum(), 1e-30);
    PeakFit fit{std::vector<int>(peaks.rows()), std::vector<double>(maps.rows())};
    for (int peak = 0; peak < peaks.rows(); ++peak) {
        const double best = explained.col(peak).maxCoeff(&fit.labels[peak]);
        fit.gev[fit.labels[peak]] += best / total;
    }
    return fit;
}

Matrix topographicDistances(const MatrixView& peaks) {
    const Matrix unit = normalizedMaps(peaks);
    Matrix distances = MapTiles(unit.transpose()).project(unit);
    for (int row = 0; row < distances.rows(); ++row) {
        distances(row, row) = 0;
        for (int column = 0; column < row; ++column) {
            const float correlation = distances(row, column);
            distances(row, column) = distances(column, row) =
                std::sqrt(std::max(0.0F, 1 - correlation * correlation));
        }
    }
    return distances;
}

} // namespace nasion
