#include "core/microstates/smoothing.h"
#include "core/microstates/state_statistics.h"
#include "tests/core/microstates/planted_states.h"
#include "tests/support/test.h"

#include <numeric>

using namespace nasion;

class BackfitTest : public QObject {
    Q_OBJECT

    const test::PlantedStates noisy{30, 18};

    Segmentation fit(const BackfitOptions& options) const {
        return backfit(asMatrix(noisy.microvolts), 250, noisy.truth.maps, options);
    }
    double accuracy(const BackfitOptions& options) const {
        const std::vector<int> labels = fit(options).labels;
        return std::inner_product(labels.begin(), labels.end(), noisy.labels.begin(), 0.0, std::plus(),
                                  std::equal_to()) /
               double(labels.size());
    }

private slots:
    void smoothingImprovesAPlantedSequence() {
        const double raw = accuracy({.minimumSegmentMs = 0});
        QVERIFY(raw < 0.8);
        QVERIFY(accuracy({.minimumSegmentMs = 30}) > raw + 0.08);
        QVERIFY(accuracy({.smoothingHalfWindowMs = 12, .minimumSegmentMs = 0}) > raw + 0.08);
    }

    void leavesNoRunUnderTheMinimum() {
        const std::vector<int> labels = fit({.minimumSegmentMs = 30}).labels;
        std::ptrdiff_t shortest = 1000;
        for (auto run = labels.begin(), end = run; run != labels.end(); run = end) {
            end = std::find_if(run, labels.end(), [&](int label) { return label != *run; });
            shortest = std::min(shortest, end - run);
        }
        QCOMPARE(shortest, 8);
    }

    void aShortRunJoinsTheMoreSimilarNeighbour() {
        std::vector<int> labels{1, 0, 0, 0, 1, 1, 2, 2, 2, -1, 1, -1};
        Matrix correlations = Matrix::Constant(3, 12, 0.2F);
        correlations.row(2).setConstant(0.7F);
        dissolveShortRuns(labels, correlations, 3);
        QCOMPARE(labels, (std::vector<int>{0, 0, 0, 0, 2, 2, 2, 2, 2, -1, -1, -1}));
    }

    void theFloorLeavesPoorSamplesUnassigned() {
        const Segmentation all = fit({.minimumSegmentMs = 0});
        const Segmentation good = fit({.correlationFloor = 0.5, .minimumSegmentMs = 0});
        QVERIFY(stateStatistics(good, 4, 250).unassigned > 0.1);
        for (std::size_t sample = 0; sample < all.labels.size(); ++sample)
            QCOMPARE(good.labels[sample],
                     all.correlations[sample] < 0.5 ? unassignedState : all.labels[sample]);
    }

    void countsAKnownSequenceInParts() {
        const Segmentation known{
            {0, 0, 1, 0, 0, 0, 0, 2, -1, 1}, std::vector<float>(10, 2), std::vector<float>(10, 0.5)};
        StateTally tally(4, 10);
        tally.add(known, 0, 5);
        tally.add(known, 5, 5, true);
        const StateStatistics statistics = tally.statistics();
        QCOMPARE(statistics.coverage, (std::vector{0.6, 0.2, 0.1, 0.0}));
        QCOMPARE(statistics.occurrencePerSecond, (std::vector<double>{2, 2, 1, 0}));
        QCOMPARE(statistics.durationSeconds[0], 0.3);
        QCOMPARE(statistics.durationSpreadSeconds[0], std::sqrt(2) / 10);
        QCOMPARE(statistics.gev[0], 0.15);
        QCOMPARE(statistics.transitions[0], (std::vector<double>{0, 0.5, 0.5, 0}));
        QCOMPARE(statistics.transitions[2], std::vector<double>(4));
        QCOMPARE(statistics.expectedTransitions[0][1], 2.0 / 3);

        const std::vector<float> features = microstateFeatures(statistics);
        const QStringList names = microstateFeatureNames(4);
        QCOMPARE(features.size(), 32U);
        QCOMPARE(names.size(), 32);
        QCOMPARE(features[names.indexOf("duration_ms_1")], 300.0F);
        QCOMPARE(features[names.indexOf("transition_2_1")], 1.0F);
    }

    void refusesWhatIsNotANumber() {
        Matrix signal = asMatrix(noisy.microvolts);
        signal(3, 7) = NAN;
        VERIFY_CONTAINS(test::errorOf([&] { backfit(signal, 250, noisy.truth.maps); }), "not numbers");
    }
};

NASION_TEST(BackfitTest)
#include "backfit_test.moc"
