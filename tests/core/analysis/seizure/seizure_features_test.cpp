#include "core/analysis/seizure/moments.h"
#include "core/analysis/seizure/seizure_events.h"
#include "core/analysis/seizure/seizure_features.h"
#include "core/base/random.h"
#include "core/recording/memory_recording.h"
#include "tests/support/test.h"

#include <numbers>

namespace nasion::seizure {

class SeizureFeaturesTest : public QObject {
    Q_OBJECT

    static constexpr int rowOfF7T7 = 1;

    /// Weak noise on every pair, and `wave` on F7-T7 and T7-P7; the latter lags by `lagSeconds`.
    static Measures measuresOf(const std::function<double(double seconds)>& wave, double lagSeconds = 0) {
        QStringList labels;
        for (const auto& chain : doubleBanana().chains) {
            for (const MontageRow& row : chain)
                labels.append(row.first + '-' + row.second);
        }
        SignalBlock block(pairCount, 60 * 256, 256);
        Random random(1);
        std::ranges::generate(block.values, [&] { return float(random.normal(0, 3)); });
        for (int sample = 0; sample < block.sampleCount; ++sample) {
            block.channel(rowOfF7T7)[sample] += float(wave(sample / 256.0));
            block.channel(rowOfF7T7 + 1)[sample] += float(wave(sample / 256.0 - lagSeconds));
        }
        const Recording recording = recordingFromSamples(labels, block);
        const StandardSignals standard(recording);
        return measureChunk({recording, standard, {recording.segments.front(), 30, 1}});
    }

    static double tone(double hertz, double seconds) {
        return 50 * std::sin(2 * std::numbers::pi * hertz * seconds);
    }

    static float feature(const Measures& measures, const QString& name) {
        return detectorFeatures(measures)(0, detectorFeatureNames().indexOf(name));
    }

    static std::vector<float> evidenceOf(std::initializer_list<std::pair<int, float>> runs) {
        std::vector<float> values;
        for (const auto& [count, value] : runs)
            values.insert(values.end(), count, value);
        return values;
    }

private slots:
    void everyMeasureHasAName() {
        QCOMPARE(measureNames().size(), MeasureCount);
        QCOMPARE(headMeasureNames().size(), HeadMeasureCount);
        QCOMPARE(QStringList(detectorFeatureNames()).removeDuplicates(), 0);
        QCOMPARE(measureNames()[Periodicity], "periodicity");
        QCOMPARE(measureNames()[NeighbourCorrelation], "neighbour_correlation");
    }

    void measuresAPlantedRhythm() {
        const Measures measures = measuresOf([](double seconds) { return tone(6, seconds); }, 1.0 / 24);
        const auto rhythmic = measures.pairs[rowOfF7T7].row(measuredContextSeconds);
        COMPARE_NEAR(std::exp(rhythmic[ThetaPower]), 50 * 50 / 2.0, 30);
        COMPARE_NEAR(rhythmic[RhythmFrequency], 6, 0.25);
        COMPARE_NEAR(rhythmic[Periodicity], 1, 0.05);
        COMPARE_NEAR(std::exp(rhythmic[Kurtosis]), 1.5, 0.05);
        // A quarter of a cycle apart.
        COMPARE_NEAR(rhythmic[FirstLag + 1], 1, 0.02);
        COMPARE_NEAR(rhythmic[NeighbourCorrelation], 0, 0.05);
        QVERIFY(measures.pairs[10](measuredContextSeconds, Periodicity) < 0.45);
        // Two pairs of 18 show in the high pool, and leave the median alone.
        QVERIFY(feature(measures, "theta_power.high") > feature(measures, "theta_power.median") + 4);
    }

    void tellsAGlideFromASteadyRhythm() {
        const Measures steady = measuresOf([](double seconds) { return tone(6, seconds); });
        const Measures glide = measuresOf([](double seconds) { return tone(15 - 0.15 * seconds, seconds); });
        QVERIFY(steady.pairs[rowOfF7T7](measuredContextSeconds, PeakPersistence) > 0.95);
        QVERIFY(glide.pairs[rowOfF7T7](measuredContextSeconds, PeakPersistence) < 0.3);
    }

    void momentsAgreeWithScipy() {
        SignalBlock block(4, 512, 256);
        // The fourth channel stays flat, and so does not count.
        for (int channel = 0; channel < 3; ++channel) {
            for (int n = 0; n < 512; ++n)
                block.channel(channel)[n] = float(std::pow((n * n * 7 + channel * 13) % 101, 2) / 50);
        }
        // numpy.var, scipy.stats.skew and scipy.stats.kurtosis of the second window.
        const Matrix moments = meanMoments(block);
        QCOMPARE(moments.rows(), 2);
        COMPARE_NEAR(moments(1, 0), 3376.38292, 1e-2);
        COMPARE_NEAR(moments(1, 1), 0.58177154, 1e-5);
        COMPARE_NEAR(moments(1, 2), -0.78015889, 1e-5);
    }

    void aRunKeepsItsEdgesAndBridgesADip() {
        const auto runs =
            findRuns(smoothEvidence(evidenceOf({{60, -4}, {30, 4}, {6, -1}, {24, 4}, {60, -4}})));
        QCOMPARE(runs.size(), 1);
        COMPARE_NEAR(runs.front().first, 60, 1);
        COMPARE_NEAR(runs.front().count, 60, 2);
        QVERIFY(runs.front().confidence > 0.95);
    }

    void shortRunsCountAndSingleSecondsDoNot() {
        const auto runs =
            findRuns(smoothEvidence(evidenceOf({{40, -4}, {1, 3}, {40, -4}, {7, 2}, {40, -4}})));
        QCOMPARE(runs.size(), 1);
        COMPARE_NEAR(runs.front().first, 81, 1);
        QVERIFY(runs.front().confidence > 0.5);
    }

    void weakRunsAreKeptBelowTheThreshold() {
        const auto runs = findRuns(smoothEvidence(evidenceOf({{40, -4}, {40, -0.7F}, {40, -4}})));
        QCOMPARE(runs.size(), 1);
        QVERIFY(runs.front().confidence > 0.2 && runs.front().confidence < 0.5);
    }

    void aRunNeverCrossesSecondsThatWereNotAnalysed() {
        const auto scores = smoothEvidence(evidenceOf({{20, 4}, {2, NAN}, {20, 4}}));
        QVERIFY(std::isnan(scores[20]));
        QCOMPARE(findRuns(scores).size(), 2);
    }
};

NASION_TEST(SeizureFeaturesTest)

} // namespace nasion::seizure

#include "seizure_features_test.moc"
