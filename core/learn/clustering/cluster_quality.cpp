#include "core/learn/clustering/cluster_quality.h"

#include <map>

namespace nasion {
namespace {

/// Sums over the distances from each point to the members of each cluster. Empty clusters are dropped.
struct ClusterSums {
    ClusterSums(const MatrixView& distances, std::span<const int> labels) {
        std::map<int, int> numbers;
        for (int point = 0; point < std::ssize(labels); ++point) {
            if (labels[point] < 0)
                continue;
            points.push_back(point);
            clusters.push_back(numbers.try_emplace(labels[point], int(numbers.size())).first->second);
        }
        const auto k = std::ssize(numbers);
        sizes.setZero(k);
        plain.setZero(k, std::ssize(points));
        squared = plain;
        pairs.setZero(k, k);
        for (int from = 0; from < std::ssize(points); ++from) {
            ++sizes[clusters[from]];
            for (int to = 0; to < std::ssize(points); ++to) {
                const double distance = distances(points[from], points[to]);
                plain(clusters[to], from) += distance;
                squared(clusters[to], from) += distance * distance;
                const bool same = clusters[from] == clusters[to];
                widest = std::max(widest, same ? distance : 0);
                closest = std::min(closest, same ? closest : distance);
            }
            pairs.col(clusters[from]) += squared.col(from);
        }
    }

    /// The mean squared distance of a cluster's points from their centroid.
    double variance(int cluster) const { return pairs(cluster, cluster) / (2 * std::pow(sizes[cluster], 2)); }

    std::vector<int> points, clusters;
    Eigen::ArrayXd sizes;
    /// Cluster by point, twice, and then squared distances cluster by cluster.
    Eigen::ArrayXXd plain, squared, pairs;
    double widest = 0;
    double closest = std::numeric_limits<double>::infinity();
};

double meanSilhouette(const ClusterSums& sums) {
    double total = 0;
    for (int point = 0; point < std::ssize(sums.points); ++point) {
        const int own = sums.clusters[point];
        if (sums.sizes[own] < 2)
            continue;
        Eigen::ArrayXd means = sums.plain.col(point) / sums.sizes;
        means[own] = std::numeric_limits<double>::infinity();
        const double inside = sums.plain(own, point) / (sums.sizes[own] - 1);
        if (const double scale = std::max(inside, means.minCoeff()); scale > 0)
            total += (means.minCoeff() - inside) / scale;
    }
    return total / double(sums.points.size());
}

double varianceRatio(const ClusterSums& sums) {
    const auto count = double(sums.points.size());
    const auto k = double(sums.sizes.size());
    double within = 0;
    for (int cluster = 0; cluster < sums.sizes.size(); ++cluster)
        within += sums.sizes[cluster] * sums.variance(cluster);
    return (sums.pairs.sum() / (2 * count) - within) / (k - 1) / (within / (count - k));
}

double meanWorstOverlap(const ClusterSums& sums) {
    const int k = int(sums.sizes.size());
    Eigen::ArrayXd spread = Eigen::ArrayXd::Zero(k);
    for (int point = 0; point < std::ssize(sums.points); ++point) {
        const int own = sums.clusters[point];
        const double squaredToCentroid = sums.squared(own, point) / sums.sizes[own] - sums.variance(own);
        spread[own] += std::sqrt(std::max(0.0, squaredToCentroid)) / sums.sizes[own];
    }
    double total = 0;
    for (int a = 0; a < k; ++a) {
        double worst = 0;
        for (int b = 0; b < k; ++b) {
            const double apart =
                sums.pairs(a, b) / (sums.sizes[a] * sums.sizes[b]) - sums.variance(a) - sums.variance(b);
            if (a != b && apart > 0)
                worst = std::max(worst, (spread[a] + spread[b]) / std::sqrt(apart));
        }
        total += worst;
    }
    return total / k;
}

} // namespace

ClusterQuality clusterQuality(const MatrixView& distances, std::span<const int> labels) {
    const ClusterSums sums(distances, labels);
    if (sums.sizes.size() < 2 || sums.widest == 0)
        return {};
    return {meanSilhouette(sums), varianceRatio(sums), meanWorstOverlap(sums), sums.closest / sums.widest};
}

} // namespace nasion
