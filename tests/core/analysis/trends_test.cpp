#include "core/analysis/run_analyses.h"
#include "core/analysis/trends/trend_tracks.h"
#include "core/analysis/trends/trends_analysis.h"
#include "core/base/random.h"
#include "core/recording/memory_recording.h"
#include "tests/support/test.h"

#include <numbers>

using namespace nasion;

class TrendsTest : public QObject {
    Q_OBJECT

    using Waveform = std::function<double(const Derivation& pair, double seconds)>;

    static double sine(double hz, double seconds) { return std::sin(2 * std::numbers::pi * hz * seconds); }

    /// A bipolar recording of 100 s, so that each pair holds exactly the waveform.
    static AnalysisResult trendsOf(const Waveform& waveform) {
        const std::vector<Derivation> pairs = deriveMontage({}, doubleBanana());
        SignalBlock block(int(pairs.size()), 100 * 250, 250);
        QStringList labels;
        for (int row = 0; row < block.channelCount; ++row) {
            labels.append(pairs[row].name);
            for (int sample = 0; sample < block.sampleCount; ++sample)
                block.channel(row)[sample] = float(waveform(pairs[row], block.secondsAt(sample)));
        }
        return runAnalyses(recordingFromSamples(labels, block), {makeTrendsAnalysis()})[0];
    }

private slots:
    void eachSideShowsItsOwnRhythm() {
        const AnalysisResult result = trendsOf([](const Derivation& pair, double seconds) {
            return pair.side == Side::Left ? 10 * sine(6, seconds) : 30 * sine(10, seconds);
        });
        const auto left = result.track(trends::spectrogramLeft)->row(50);
        const auto right = result.track(trends::spectrogramRight)->row(50);
        QCOMPARE(std::ranges::max_element(left) - left.begin(), 11);
        QCOMPARE(std::ranges::max_element(right) - right.begin(), 19);
        // A Hann window spreads a tone's power over 1.5 bins of 0.5 Hz.
        COMPARE_NEAR(right[19], 10 * std::log10(450 / 0.75), 0.05);
        COMPARE_NEAR(result.track(trends::asymmetry)->valueAt(50), (900.0 - 100) / (900 + 100), 0.002);
        COMPARE_NEAR(result.track(trends::aeegLeft)->valueAt(50, 0), 20, 0.3);
        COMPARE_NEAR(result.track(trends::aeegRight)->valueAt(50, 1), 60, 2);
        for (const QString& fault : {trends::flat, trends::saturated, trends::mains, trends::muscle})
            QCOMPARE(result.summary["mean_" + fault].toDouble(-1), 0.0);
    }

    void alphaDeltaRatioIsTheRatioOfPowers() {
        const AnalysisResult result = trendsOf([](const Derivation& pair, double seconds) {
            return 20 * sine(10, seconds) + (pair.side == Side::Left ? 40 : 10) * sine(2.5, seconds);
        });
        COMPARE_NEAR(result.track(trends::alphaDeltaLeft)->valueAt(50), 0.25, 0.01);
        COMPARE_NEAR(result.track(trends::alphaDeltaRight)->valueAt(50), 4, 0.1);
    }

    void burstSuppressionHasItsRatioAndMargins() {
        const AnalysisResult result = trendsOf([](const Derivation&, double seconds) {
            return (int(seconds) % 10 < 3 ? 40 : 2) * sine(7, seconds);
        });
        COMPARE_NEAR(result.track(trends::suppressionRatio)->valueAt(50), 0.7, 0.03);
        COMPARE_NEAR(result.track(trends::aeegLeft)->valueAt(50, 0), 4, 0.5);
        COMPARE_NEAR(result.track(trends::aeegLeft)->valueAt(50, 1), 80, 5);
    }

    void eachFaultIsCountedInItsOwnTrack() {
        Random random(1);
        const AnalysisResult result = trendsOf([&random](const Derivation& pair, double seconds) {
            const double brain = 20 * sine(9.1, seconds) + random.normal();
            if (pair.name == "Cz-Pz")
                return 0.0;
            if (seconds >= 20 && seconds < 30 && pair.chain == 0)
                return std::clamp(1500 * sine(1, seconds), -800.0, 800.0);
            if (seconds >= 40 && seconds < 50 && pair.chain <= 1)
                return brain + 25 * sine(pair.chain == 0 ? 50 : 60, seconds);
            return seconds >= 60 && seconds < 70 && pair.chain == 4 ? brain + random.normal(0, 45) : brain;
        });
        const auto pairsWith = [&](const QString& fault, double seconds) {
            return std::lround(18 * result.track(fault)->valueAt(seconds));
        };
        QCOMPARE(pairsWith(trends::flat, 10), 1);
        QCOMPARE(pairsWith(trends::saturated, 25), 4);
        QCOMPARE(pairsWith(trends::mains, 45), 8);
        QCOMPARE(pairsWith(trends::muscle, 65), 4);
        QCOMPARE(pairsWith(trends::muscle, 45) + pairsWith(trends::saturated, 65) +
                     pairsWith(trends::mains, 25),
                 0);
        QCOMPARE(result.notes, QStringList{"Flat for most of the recording: Cz-Pz."});
    }

    void aDeadRecordingIsFlatAndNotSuppressed() {
        const AnalysisResult result = trendsOf([](const Derivation&, double) { return 0; });
        QCOMPARE(result.track(trends::flat)->valueAt(50), 1.0F);
        QVERIFY(std::isnan(result.track(trends::suppressionRatio)->valueAt(50)));
        QVERIFY(std::isnan(result.track(trends::asymmetry)->valueAt(50)));
    }
};

NASION_TEST(TrendsTest)
#include "trends_test.moc"
