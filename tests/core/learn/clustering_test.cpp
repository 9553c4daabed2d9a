#include "core/base/random.h"
#include "core/learn/clustering/assignment.h"
#include "core/learn/clustering/cluster_quality.h"
#include "core/learn/clustering/distance_clustering.h"
#include "tests/support/test.h"

#include <complex>
#include <numeric>

using namespace nasion;

class ClusteringTest : public QObject {
    Q_OBJECT

    /// Thirty points in three bands, point i in band i % 3.
    static Matrix bandDistances(double spacing) {
        const auto place = [&](int i) {
            return std::complex(std::sin(i * 1.7) + spacing * (i % 3), std::cos(i * 2.3) * (1 + i % 3));
        };
        Matrix distances(30, 30);
        for (int cell = 0; cell < 900; ++cell)
            distances(cell / 30, cell % 30) = float(std::abs(place(cell / 30) - place(cell % 30)));
        return distances;
    }
    static std::vector<int> bands() {
        std::vector<int> labels(30);
        std::ranges::generate(labels, [point = 0]() mutable { return point++ % 3; });
        return labels;
    }

private slots:
    void qualityMatchesScikitLearn() {
        const ClusterQuality quality = clusterQuality(bandDistances(3), bands());
        COMPARE_NEAR(quality.silhouette, 0.36712128, 1e-5);
        COMPARE_NEAR(quality.calinskiHarabasz, 29.5191988, 1e-3);
        COMPARE_NEAR(quality.daviesBouldin, 1.02535181, 1e-5);
        COMPARE_NEAR(quality.dunn, 0.18098170, 1e-5);
        QVERIFY(std::isnan(clusterQuality(bandDistances(3), std::vector<int>(30)).silhouette));
    }

    void dbscanMatchesScikitLearn() {
        QCOMPARE(dbscan(bandDistances(3), 1.2F, 4),
                 (std::vector<int>{0, -1, -1, 0, -1, -1, 0, 0,  -1, 0, 0, -1, 0, -1, -1,
                                   0, -1, -1, 0, -1, -1, 0, -1, -1, 0, 0, -1, 0, 0,  -1}));
    }

    void separatesDistantBands() {
        const Matrix distances = bandDistances(20);
        QCOMPARE(dbscan(distances, dbscanRadiusFor(distances, 3, 4).value_or(0), 4), bands());
        QVERIFY(!dbscanRadiusFor(distances, 15, 4));
        const std::vector<int> medoids = kMedoids(distances, 3, 5, 1);
        QCOMPARE((1 << medoids[0] % 3) + (1 << medoids[1] % 3) + (1 << medoids[2] % 3), 7);
    }

    void assignmentMatchesExhaustiveSearch() {
        Random random(1);
        for (int trial = 0; trial < 30; ++trial) {
            Matrix costs(3 + trial % 4, 5);
            std::generate_n(costs.data(), costs.size(), [&] { return float(random.normal()); });
            const auto costOf = [&](const std::vector<int>& columns) {
                double sum = 0;
                for (int row = 0; row < costs.rows(); ++row)
                    sum += columns[row] < 0 ? 0 : costs(row, columns[row]);
                return sum;
            };
            std::vector<int> columns(std::max<Eigen::Index>(costs.rows(), 5));
            std::iota(columns.begin(), columns.end(), 5 - int(columns.size()));
            double least = costOf(columns);
            while (std::ranges::next_permutation(columns).found)
                least = std::min(least, costOf(columns));
            COMPARE_NEAR(costOf(optimalAssignment(costs)), least, 1e-6);
        }
    }
};

NASION_TEST(ClusteringTest)
#include "clustering_test.moc"
