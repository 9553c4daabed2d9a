#include "core/analysis/run_analyses.h"
#include "core/base/parallel.h"
#include "core/recording/memory_recording.h"
#include "core/recording/open_recording.h"
#include "tests/support/edf_builder.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

using namespace nasion;

namespace {

/// Scores each second with the first pair's value at its start, and raises a finding for each chunk.
class ProbeAnalysis : public Analysis {
public:
    std::function<void(const Chunk&)> onChunk = [](const Chunk&) {};

    AnalysisInfo info() const override { return {"probe", "Probe", "1"}; }
    QString obstacle(const Recording& recording, const StandardSignals& standard) const override {
        return whyTooFewPairs(recording, standard, 1);
    }
    ChunkOutput run(const Chunk& chunk) const override {
        onChunk(chunk);
        Track track{"probe", 1, 1, true, chunk.firstSecond()};
        for (int second = 0; second < chunk.secondCount(); ++second)
            track.values.push_back(
                chunk.bipolar().channel(0)[(second + Chunk::marginSeconds) * standardRateHz]);
        return {{{"chunk", chunk.span(), 1, {}, {}}}, {track}};
    }
    void conclude(const Recording&, AnalysisResult& result, const Progress&) const override {
        result.headline = QString::number(result.findings.size());
    }
};

} // namespace

class RunAnalysesTest : public QObject {
    Q_OBJECT

    static Recording toneRecording(double rateHz, const QStringList& labels = {"Fp1", "F7"}) {
        SignalBlock block(2, int(400 * rateHz), rateHz);
        for (int sample = 0; sample < block.sampleCount; ++sample)
            block.values[sample] = float(700 + 50 * std::sin(33 * sample / rateHz));
        return recordingFromSamples(labels, block);
    }

private slots:
    void cleanup() { setThreadCount(0); }

    void theStandardSignalKeepsTimeAtAnyRateAndChunkSize() {
        for (const double rateHz : {100.0, 128.0, 250.0, 1024.0}) {
            for (const int chunkSeconds : {60, 180}) {
                const auto results = runAnalyses(toneRecording(rateHz), {std::make_shared<ProbeAnalysis>()},
                                                 {}, {chunkSeconds});
                for (int second = 5; second < 395; ++second)
                    COMPARE_NEAR(results[0].tracks[0].values[second], 50 * std::sin(33 * second), 0.05);
            }
        }
    }

    void aBusyReaderIsLeftOneCore() {
        setThreadCount(2);
        auto probe = std::make_shared<ProbeAnalysis>();
        std::atomic<int> working = 0;
        std::atomic<int> overlaps = 0;
        probe->onChunk = [&](const Chunk&) {
            overlaps += ++working > 1;
            QTest::qSleep(5);
            --working;
        };
        RunOptions options{20};
        options.readerIsBusy = [] { return true; };
        QCOMPARE(runAnalyses(toneRecording(128), {probe}, {}, options)[0].headline, "20");
        // Two chunks may still begin together.
        QVERIFY(overlaps < 10);
    }

    void workStartsAtThePageInViewAndArrivesAsItComes() {
        setThreadCount(1);
        auto probe = std::make_shared<ProbeAnalysis>();
        std::vector<int> order;
        probe->onChunk = [&](const Chunk& chunk) { order.push_back(chunk.firstSecond()); };
        std::vector<AnalysisResult> partials;
        RunOptions options;
        options.focusSeconds = [] { return 250; };
        options.onPartial = [&](const std::vector<AnalysisResult>& results) {
            partials.push_back(results[0]);
        };
        const AnalysisResult result = runAnalyses(toneRecording(128), {probe}, {}, options)[0];
        QCOMPARE(order, (std::vector{240, 360, 0, 120}));
        QCOMPARE(partials.at(0).state, AnalysisState::Running);
        QCOMPARE(partials[0].headline, "1");
        QVERIFY(std::isnan(partials[0].tracks[0].valueAt(10)));
        QCOMPARE(result.state, AnalysisState::Complete);
        QCOMPARE(result.findings[3].span, (TimeSpan{360, 40}));
    }

    void aGapIsNeverAnalysed() {
        const QTemporaryDir folder;
        const Recording recording = openRecording(
            test::EdfBuilder().withRecordsAt({0, 1, 5.3, 6.3}).write(folder.filePath("gap.edf")));
        const AnalysisResult result = runAnalyses(recording, {std::make_shared<ProbeAnalysis>()})[0];
        QCOMPARE(result.findings.size(), 2U);
        for (int second = 0; second < 7; ++second)
            QCOMPARE(std::isnan(result.tracks[0].valueAt(second)), second >= 2 && second < 5);
    }

    void anObstacleOrAFailureIsNamedAndSparesTheOthers() {
        const Analyses probe{std::make_shared<ProbeAnalysis>()};
        VERIFY_CONTAINS(runAnalyses(toneRecording(128, {"EMG", "Resp"}), probe)[0].whyNot,
                        "0 of the double banana");
        VERIFY_CONTAINS(runAnalyses(toneRecording(64), probe)[0].whyNot, "sampled at 64 Hz");

        auto failing = std::make_shared<ProbeAnalysis>();
        failing->onChunk = [](const Chunk& chunk) {
            if (chunk.firstSecond() > 0)
                throw Error("it broke");
        };
        const auto results = runAnalyses(toneRecording(128), {failing, probe[0]});
        QCOMPARE(results[0].state, AnalysisState::NotAnalysed);
        QCOMPARE(results[0].whyNot, "it broke");
        QVERIFY(results[0].findings.empty());
        QCOMPARE(results[1].findings.size(), 4U);
    }

    void cancellingStopsBeforeTheNextChunk() {
        setThreadCount(1);
        std::stop_source stop;
        int chunkCount = 0;
        auto probe = std::make_shared<ProbeAnalysis>();
        probe->onChunk = [&](const Chunk&) {
            ++chunkCount;
            stop.request_stop();
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 runAnalyses(toneRecording(128), {probe}, Progress(stop.get_token())));
        QCOMPARE(chunkCount, 1);
    }
};

NASION_TEST(RunAnalysesTest)
#include "run_analyses_test.moc"
