#include "core/analysis/context/recording_context.h"
#include "core/analysis/finding_types.h"
#include "core/analysis/run_analyses.h"
#include "core/analysis/sleep/sleep_analysis.h"
#include "core/analysis/sleep/sleep_states.h"
#include "core/base/parallel.h"
#include "tests/core/analysis/sleep/planted_waves.h"
#include "tests/support/test.h"

#include <QJsonArray>

using namespace nasion;

namespace {

/// Writes the state that it is given at 60 s into its headline.
class StateReader : public Analysis {
public:
    AnalysisInfo info() const override { return {"reader", "Reader", "1"}; }
    QString obstacle(const Recording&, const StandardSignals&) const override { return {}; }
    bool readsContext() const override { return true; }
    ChunkOutput run(const Chunk&) const override { return {}; }
    void conclude(const Recording&, AnalysisResult& result, const Progress&) const override {
        result.headline = vigilanceAt(result, 60) == Vigilance::Asleep ? "asleep" : "not asleep";
    }
};

} // namespace

class SleepAnalysisTest : public QObject {
    Q_OBJECT

    using Planted = test::PlantedWaves;

    static AnalysisResult analyse(const Recording& recording, int chunkSeconds = defaultChunkSeconds) {
        return runAnalyses(recording, {makeSleepAnalysis()}, {}, {.chunkSeconds = chunkSeconds}).front();
    }

    static double shareOf(SleepState state, const AnalysisResult& result, int from, int to) {
        int count = 0;
        for (int second = from; second < to; ++second)
            count += int(sleepStateOfScore(result.track(asleepTrack)->valueAt(second)) == state);
        return double(count) / (to - from);
    }

    /// Theta and delta with no alpha: encephalopathy, or sleep once spindles are added.
    static Planted slowEeg(double seconds) {
        return Planted(
            {.seconds = seconds, .alphaMicrovolts = 0, .microstateMicrovolts = 0, .diffuseSlowing = 0.5});
    }

    static Recording sleeping(double seconds) {
        return slowEeg(seconds).add("Cz", 0.8, 9, Planted::burst(13, 35)).recording();
    }

private slots:
    void cleanup() { setThreadCount(0); }

    void findsTheDemosNap() {
        const Simulation demo = simulate();
        const AnalysisResult result = analyse(demo.recording);
        QCOMPARE(shareOf(SleepState::Asleep, result, 343, 557), 1.0);
        QCOMPARE(shareOf(SleepState::Asleep, result, 0, 332), 0.0);
        QCOMPARE(shareOf(SleepState::Asleep, result, 568, 600), 0.0);
        QVERIFY(shareOf(SleepState::Awake, result, 130, 330) > 0.9);
        COMPARE_NEAR(result.summary["asleep_s"].toDouble(), 220, 10);
        QCOMPARE(result.summary["periods"].toArray().size(), 1);
        VERIFY_CONTAINS(result.headline, "asleep 3 min");

        QVERIFY(reportedFindings(result).empty());
        const std::vector<TrueEvent> planted = demo.eventsOfType("spindle");
        const auto right = std::ranges::count_if(result.findings, [&](const Finding& found) {
            return std::ranges::any_of(
                planted, [&](const TrueEvent& event) { return event.span.touches(found.span); });
        });
        QVERIFY(double(right) >= 0.8 * double(planted.size()));
        QVERIFY(std::ssize(result.findings) <= right + 2);
    }

    void worksOnWhateverEegThereIs_data() {
        QTest::addColumn<QStringList>("pairs");
        QTest::addColumn<int>("brokenRow");
        QTest::newRow("one channel") << QStringList{"C3-A2"} << -1;
        QTest::newRow("upside down") << QStringList{"A1-C4"} << -1;
        QTest::newRow("a sleep laboratory's") << QStringList{"F4-A1", "C4-A1", "O2-A1", "C3-A2"} << 1;
        QTest::newRow("bipolar") << QStringList{"Fp1-F3", "F3-C3", "C3-P3", "P3-O1",
                                                "Fp2-F4", "F4-C4", "C4-P4", "P4-O2"}
                                 << 5;
    }

    void worksOnWhateverEegThereIs() {
        QFETCH(QStringList, pairs);
        QFETCH(int, brokenRow);
        const auto spoil = [&](SignalBlock& block) {
            for (int row = 0; row < block.channelCount; ++row) {
                for (int sample = 0; sample < block.sampleCount; ++sample) {
                    const double turns = 2 * std::numbers::pi * block.secondsAt(sample);
                    float& value = block.channel(row)[sample];
                    value = row == brokenRow
                                ? 0
                                : value + float(30 * std::sin(50 * turns) + 4 * std::sin(22.2 * turns));
                }
            }
        };
        const AnalysisResult result = analyse(test::storedAsPairs(demoRecording(), pairs, spoil));
        QVERIFY(shareOf(SleepState::Asleep, result, 345, 555) > 0.9);
        QCOMPARE(shareOf(SleepState::Asleep, result, 0, 330), 0.0);
    }

    void takesNothingElseForSpindles() {
        const auto mu = [](double seconds) {
            return Planted::burst(11, 35)(seconds) + Planted::burst(22, 14)(seconds) +
                   Planted::burst(19, 8)(seconds);
        };
        const auto discharge = [](double seconds) {
            return -150 * Planted::bell(seconds, 0.1, 0.018) + 60 * Planted::bell(seconds, 0.3, 0.07);
        };
        const auto broadBurst = [](double seconds) {
            double sum = 0;
            for (const double hertz : {2.0, 4.5, 7.0, 9.5, 12.0, 14.5, 18.0})
                sum += Planted::burst(hertz, 300 / hertz)(seconds);
            return sum;
        };
        const auto seizure = [](double seconds) {
            return seconds < 14 ? 60 * std::sin(2 * std::numbers::pi * (14.5 - 0.12 * seconds) * seconds) : 0;
        };
        const auto loneSlowWave = [](double seconds) {
            return -160 * Planted::bell(seconds, 0.5, 0.12) + 110 * Planted::bell(seconds, 0.95, 0.2);
        };
        const std::vector<std::tuple<const char*, QString, double, Planted::Wave>> cases{
            {"slow waves alone", "Cz", 9, [](double) { return 0.0; }},
            {"fast alpha", "Oz", 9, Planted::burst(12, 45)},
            {"alpha on top", "Cz", 9, Planted::burst(9, 35)},
            {"mu", "C3", 9, mu},
            {"drug beta", "Fz", 9, Planted::burst(18, 30)},
            {"periodic discharges", "Fz", 1.1, discharge},
            {"sparse discharges", "Fz", 6, discharge},
            {"bursts", "Fz", 9, broadBurst},
            {"seizures", "C3", 40, seizure},
            {"lone slow waves", "Fz", 11, loneSlowWave}};
        const Planted background = slowEeg(240);
        QCOMPARE(shareOf(SleepState::Asleep, analyse(sleeping(240)), 0, 240), 1.0);
        for (const auto& [name, centre, periodSeconds, wave] : cases) {
            const AnalysisResult result =
                analyse(Planted(background).add(centre, 0.8, periodSeconds, wave).recording());
            QVERIFY2(result.summary["asleep_s"] == 0 && result.findings.empty(), name);
        }
        Recording flashed = sleeping(240);
        flashed.conditions = {{Condition::Photic, {0, 240}}};
        QCOMPARE(analyse(flashed).summary["asleep_s"], 0);
    }

    void findsNoSleepByChanceInAnHourOfSlowing() {
        const Recording slow = slowEeg(3600).recording();
        const AnalysisResult whole = analyse(slow);
        QCOMPARE(whole.summary["asleep_s"], 0);
        QVERIFY(shareOf(SleepState::Undetermined, whole, 0, 3600) > 0.95);
        QVERIFY(shareOf(SleepState::Asleep, analyse(test::storedAsPairs(slow, {"C3-T8"})), 0, 3600) < 0.05);
    }

    void letsSleepEndSoonAfterItsLastSpindle() {
        const AnalysisResult result =
            analyse(slowEeg(600).add("Cz", 0.8, 9, Planted::burst(13, 35), {0, 120}).recording());
        QCOMPARE(shareOf(SleepState::Asleep, result, 0, 240), 1.0);
        QCOMPARE(shareOf(SleepState::Asleep, result, 330, 600), 0.0);
    }

    void takesNoSlowingAfterASeizureForSleep() {
        const auto rhythm = [](double seconds) { return 250 * std::sin(2 * std::numbers::pi * 5 * seconds); };
        const AnalysisResult result = analyse(slowEeg(300)
                                                  .add("Cz", 0.8, 9, Planted::burst(13, 35), {0, 120})
                                                  .add("C3", 0.8, 1, rhythm, {120, 30})
                                                  .recording());
        QCOMPARE(shareOf(SleepState::Asleep, result, 0, 115), 1.0);
        QCOMPARE(shareOf(SleepState::Asleep, result, 125, 300), 0.0);
    }

    void letsPeopleOverruleIt() {
        Recording recording = sleeping(180);
        recording.conditions = {{Condition::Asleep, {10, 10}, {}, true},
                                {Condition::Awake, {10, 30}},
                                {Condition::Drowsy, {50, 20}}};
        const AnalysisResult result = analyse(recording);
        QCOMPARE(shareOf(SleepState::Asleep, result, 0, 20), 1.0);
        QCOMPARE(shareOf(SleepState::Awake, result, 20, 40), 1.0);
        QCOMPARE(shareOf(SleepState::Drowsy, result, 50, 70), 1.0);
        QCOMPARE(result.summary["stated_s"], 50);
        QCOMPARE(result.headline, "Asleep 2 min 20 s, drowsy 20 s, awake 20 s");
        for (const Finding& spindle : result.findings)
            QVERIFY(!(TimeSpan{20, 20}).contains(spindle.span.centreSeconds()));

        Recording drowsy = slowEeg(120).recording();
        const Analyses reader{std::make_shared<StateReader>()};
        QCOMPARE(runAnalyses(drowsy, reader).front().headline, "not asleep");
        drowsy.conditions = {{Condition::Drowsy, {50, 20}}};
        QCOMPARE(runAnalyses(drowsy, reader).front().headline, "asleep");
    }

    void isTheContextOfOthers() {
        setThreadCount(1);
        const Recording recording = sleeping(360);
        const auto reader = std::make_shared<StateReader>();
        for (const Analyses& analyses : {Analyses{reader}, Analyses{reader, makeSleepAnalysis()}}) {
            std::vector<AnalysisResult> partial;
            RunOptions options;
            options.onPartial = [&](std::vector<AnalysisResult> results) { partial = std::move(results); };
            const std::vector<AnalysisResult> whole = runAnalyses(recording, analyses, {}, options);
            for (const std::vector<AnalysisResult>& results : {partial, whole}) {
                QCOMPARE(results.size(), analyses.size());
                QCOMPARE(results.front().headline, "asleep");
                QVERIFY(!results.front().context);
            }
        }
    }

    void ignoresWhereChunksAreCut() {
        const AnalysisResult whole = analyse(demoRecording(), 600);
        const AnalysisResult cut = analyse(demoRecording(), 60);
        QCOMPARE(cut.summary, whole.summary);
        for (int second = 0; second < 600; ++second)
            COMPARE_NEAR(cut.track(asleepTrack)->values[second], whole.track(asleepTrack)->values[second],
                         0.01);
    }

    void saysWhyItCannotRun() {
        VERIFY_CONTAINS(analyse(recordingFromSamples({"C3-A2"}, SignalBlock(1, 7680, 256))).whyNot, "no EEG");
        VERIFY_CONTAINS(analyse(recordingFromSamples({"ECG"}, SignalBlock(1, 7680, 256))).whyNot,
                        "EEG channel");
        Recording newborn = sleeping(30);
        newborn.ageYears = 0.02;
        VERIFY_CONTAINS(analyse(newborn).whyNot, "newborn");
    }
};

NASION_TEST(SleepAnalysisTest)
#include "sleep_analysis_test.moc"
