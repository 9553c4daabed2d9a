#include "core/base/parallel.h"
#include "core/microstates/criteria.h"
#include "core/microstates/lvq.h"
#include "core/microstates/map_kernels.h"
#include "tests/core/microstates/planted_states.h"
#include "tests/support/instruction_sets.h"
#include "tests/support/test.h"

using namespace nasion;

class MapClusteringTest : public QObject {
    Q_OBJECT

    const test::PlantedStates planted{40};
    const Matrix peaks = peakTopographies(asMatrix(planted.microvolts));

private slots:
    void findsPeaksAndTheMiddleOfFlatTops() {
        const std::vector<float> curve{3, 1, 2, 1, 4, 4, 4, 0, 1, 1, 2, 2};
        QCOMPARE(findPeaks(curve), (std::vector<int>{2, 5}));
    }

    void kernelsMatchTheirPlainVersions() {
        test::forEachInstructionSet([&] {
            const Matrix tile = randomMaps(21, tileSamples, 1);
            const Matrix maps = randomMaps(5, 21, 2);
            Matrix fast(5, tileSamples), plain(5, tileSamples);
            projectTile(tile.data(), 21, maps.data(), 5, fast.data());
            projectTilePlain(tile.data(), 21, maps.data(), 5, plain.data());
            QVERIFY(fast.isApprox(plain, 1e-5F));
            for (const bool weighted : {false, true}) {
                Matrix sums = Matrix::Zero(5 * 21, sumLanes), plainSums = sums;
                COMPARE_NEAR(
                    accumulateTile(tile.data(), 21, plain.data(), 5, weighted, sums.data()),
                    accumulateTilePlain(tile.data(), 21, plain.data(), 5, weighted, plainSums.data()), 1e-4);
                QVERIFY((sums - plainSums).rowwise().sum().isZero(1e-5F));
            }
        });
    }

    void recoversPlantedMaps_data() {
        QTest::addColumn<QString>("method");
        for (const QString& id : clusterMethodIds())
            QTest::newRow(qPrintable(id)) << id;
    }
    void recoversPlantedMaps() {
        QFETCH(QString, method);
        const Matrix maps = clusterPeaks(peaks, {clusterMethodFromId(method), 4, 10});
        COMPARE_NEAR(planted.worstRecovery(maps), 1, 0.02);
        QCOMPARE(nameMaps(tenTwentyElectrodes(), maps).names, planted.truth.names);
        const ClusterOptions most{clusterMethodFromId(method), mostMaps, 2};
        if (most.method != ClusterMethod::Dbscan)
            QCOMPARE(clusterPeaks(peaks.topRows(mostMaps), most).rows(), mostMaps);
    }

    void ignoresPolarityAndThreadCount() {
        setThreadCount(1);
        const Matrix alone = clusterPeaks(peaks, {.k = 6, .starts = 8});
        setThreadCount(3);
        const Matrix flipped = clusterPeaks(-peaks, {.k = 6, .starts = 8});
        setThreadCount(0);
        QVERIFY(alone == flipped);
    }

    void criteriaSuggestThePlantedK() {
        const auto criteria = mapCriteria(peaks, clusterPeaksOverRange(peaks, {.starts = 10}, 2, 8));
        QCOMPARE(criteria.size(), 7U);
        QCOMPARE(suggestedK(criteria), 4);
        QCOMPARE(std::ranges::min(criteria, {}, &MapCriteria::crossValidation).k, 4);
    }

    void namesWhatCannotBeClustered() {
        const auto problemWith = [](const Matrix& rows, const ClusterOptions& options = {}) {
            return test::errorOf([&] { clusterPeaks(rows, options); });
        };
        VERIFY_CONTAINS(problemWith(peaks.topRows(3)), "too few peaks (3)");
        VERIFY_CONTAINS(problemWith(Matrix::Constant(50, 19, 7.1F)), "flat");
        VERIFY_CONTAINS(problemWith(Matrix::Constant(50, 19, NAN)), "not numbers");
        VERIFY_CONTAINS(problemWith(peaks, {.k = 20}), "from 2 to 19");
        VERIFY_CONTAINS(problemWith(peaks.topRows(20), {ClusterMethod::Dbscan, 12}), "no radius");
    }

    void lvqLearnsTheClassesOfMaps() {
        std::vector<int> classes = fitOfMaps(peaks, planted.truth.maps).labels;
        for (int& label : classes)
            label = label == 1 || label == 3;
        const Matrix blurred = planted.truth.maps + 0.6F * randomMaps(4, 19, 3);
        QVERIFY(planted.worstRecovery(blurred) < 0.9);
        const LvqResult tuned = tuneWithLvq(peaks, classes, blurred);
        QCOMPARE(tuned.classes, (std::vector<int>{0, 1, 0, 1}));
        QVERIFY(tuned.validationErrors[tuned.bestEpoch] < 0.02);
        QVERIFY(planted.worstRecovery(tuned.maps) > 0.95);
        QVERIFY(std::ssize(tuned.validationErrors) < 50);
        COMPARE_NEAR(tuned.maps.row(2).norm(), 1, 1e-5);

        const LvqResult fromRandom = tuneWithLvq(peaks, classes, randomMaps(8, 19, 4));
        QVERIFY(fromRandom.validationErrors[fromRandom.bestEpoch] < 0.1);
    }

    void lvqGivesARareClassAMap() {
        std::vector<int> classes(peaks.rows());
        VERIFY_CONTAINS(test::errorOf([&] { tuneWithLvq(peaks, classes, planted.truth.maps); }),
                        "two classes");
        classes[5] = 1;
        QCOMPARE(std::ranges::count(tuneWithLvq(peaks, classes, planted.truth.maps).classes, 1), 1);
    }
};

NASION_TEST(MapClusteringTest)
#include "map_clustering_test.moc"
