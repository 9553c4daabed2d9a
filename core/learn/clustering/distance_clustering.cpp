#include "core/learn/clustering/distance_clustering.h"

#include "core/base/parallel.h"
#include "core/base/random.h"

#include <map>
#include <numeric>

namespace nasion {
namespace {

std::vector<int> spreadMedoids(const MatrixView& distances, int k, Random& random) {
    const int count = int(distances.rows());
    std::vector<int> medoids{random.below(count)};
    Eigen::RowVectorXf nearest = distances.row(medoids[0]);
    while (std::ssize(medoids) < k) {
        double remaining = random.uniform(0, nearest.squaredNorm());
        int point = 0;
        for (; point < count - 1; ++point) {
            remaining -= nearest[point] * nearest[point];
            if (remaining < 0)
                break;
        }
        medoids.push_back(point);
        nearest = nearest.cwiseMin(distances.row(point));
    }
    return medoids;
}

/// Returns the sum of the distances to the medoids.
double settleMedoids(const MatrixView& distances, std::vector<int>& medoids) {
    double cost = 0;
    for (int round = 0, moved = 1; moved && round < 100; ++round) {
        std::vector<std::vector<int>> members(medoids.size());
        for (int point = 0; point < distances.rows(); ++point) {
            const auto nearest =
                std::ranges::min_element(medoids, {}, [&](int medoid) { return distances(medoid, point); });
            members[nearest - medoids.begin()].push_back(point);
        }
        cost = 0;
        moved = 0;
        for (std::size_t cluster = 0; cluster < medoids.size(); ++cluster) {
            const auto costOf = [&](int medoid) {
                float sum = 0;
                for (const int point : members[cluster])
                    sum += distances(medoid, point);
                return sum;
            };
            float least = costOf(medoids[cluster]);
            for (const int candidate : members[cluster]) {
                if (const float sum = costOf(candidate); sum < least) {
                    least = sum;
                    medoids[cluster] = candidate;
                    moved = 1;
                }
            }
            cost += least;
        }
    }
    return cost;
}

/// The least radius at which each point is a core point.
std::vector<float> coreRadii(const MatrixView& distances, int minimumNeighbours) {
    std::vector<float> radii(distances.rows(), std::numeric_limits<float>::infinity());
    for (int point = 0; point < distances.rows() && minimumNeighbours <= distances.rows(); ++point) {
        std::vector<float> row(distances.row(point).begin(), distances.row(point).end());
        std::ranges::nth_element(row, row.begin() + minimumNeighbours - 1);
        radii[point] = row[minimumNeighbours - 1];
    }
    return radii;
}

} // namespace

std::vector<int> kMedoids(const MatrixView& distances, int k, int starts, std::uint64_t seed,
                          const Progress& progress) {
    std::vector<std::vector<int>> medoids(starts);
    std::vector<double> costs(starts);
    parallelFor(starts, [&](int start) {
        progress.report(double(start) / starts);
        Random random(seed, start);
        medoids[start] = spreadMedoids(distances, k, random);
        costs[start] = settleMedoids(distances, medoids[start]);
    });
    return medoids[std::ranges::min_element(costs) - costs.begin()];
}

std::vector<int> dbscan(const MatrixView& distances, float radius, int minimumNeighbours) {
    const std::vector<float> core = coreRadii(distances, minimumNeighbours);
    std::vector<int> labels(core.size(), -1);
    for (int seed = 0, cluster = 0; seed < std::ssize(core); ++seed) {
        if (labels[seed] >= 0 || core[seed] > radius)
            continue;
        labels[seed] = cluster;
        for (std::vector<int> open{seed}; !open.empty();) {
            const int point = open.back();
            open.pop_back();
            for (int other = 0; other < std::ssize(core); ++other) {
                if (labels[other] >= 0 || distances(point, other) > radius)
                    continue;
                labels[other] = cluster;
                if (core[other] <= radius)
                    open.push_back(other);
            }
        }
        ++cluster;
    }
    return labels;
}

// As the radius grows, each new core point adds a cluster, and each edge of the spanning tree of mutual
// reachability (Campello et al. 2013) joins two. That gives the count at every radius at once.
std::optional<float> dbscanRadiusFor(const MatrixView& distances, int k, int minimumNeighbours) {
    if (distances.rows() < minimumNeighbours)
        return std::nullopt;
    const std::vector<float> core = coreRadii(distances, minimumNeighbours);
    std::map<float, int> changes;
    for (const float radius : core)
        ++changes[radius];

    std::vector<float> reach(core.size(), std::numeric_limits<float>::infinity());
    std::vector<int> outside(core.size() - 1);
    std::iota(outside.begin(), outside.end(), 1);
    for (int last = 0; !outside.empty();) {
        for (const int point : outside)
            reach[point] =
                std::min(reach[point], std::max({distances(last, point), core[last], core[point]}));
        const auto next = std::ranges::min_element(outside, {}, [&](int point) { return reach[point]; });
        last = *next;
        --changes[reach[last]];
        outside.erase(next);
    }

    std::optional<float> largest;
    int clusters = 0;
    for (const auto& [radius, change] : changes) {
        clusters += change;
        if (clusters == k)
            largest = radius;
    }
    return largest;
}

} // namespace nasion
