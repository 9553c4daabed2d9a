#include "core/analysis/finding_types.h"
#include "core/analysis/run_analyses.h"
#include "core/analysis/seizure/artefact_doubt.h"
#include "core/analysis/seizure/seizure_analysis.h"
#include "core/analysis/seizure/seizure_events.h"
#include "core/base/matrix.h"
#include "core/recording/memory_recording.h"
#include "core/recording/open_recording.h"
#include "core/recording/read_signals.h"
#include "core/recording/simulator/simulator.h"
#include "tests/support/test.h"

#include <QJsonArray>

#include <numeric>

using namespace nasion;

class SeizureAnalysisTest : public QObject {
    Q_OBJECT

    const TimeSpan m_seizure{25, 40};
    Model m_model;
    Analyses m_analyses;

    AnalysisResult analyse(const Recording& recording, const RunOptions& options = {}) const {
        return runAnalyses(recording, m_analyses, {}, options).front();
    }

    SimulationOptions leftSeizure(int rateHz = 256) const {
        return {.seconds = 90,
                .rateHz = rateHz,
                .seed = 7,
                .electrodes = tenTwentyElectrodes(),
                .scenes = {{{Scene::Kind::FocalSeizure, m_seizure, "T7"}}},
                .ecg = false};
    }

    static SignalBlock samplesOf(const Recording& recording) {
        std::vector<int> channels(recording.channels.size());
        std::iota(channels.begin(), channels.end(), 0);
        return readChannels(recording, channels, recording.segments.front(), recording.span());
    }

    Recording alteredSeizure(const std::function<void(SignalBlock&)>& alter) const {
        SignalBlock block = samplesOf(simulate(leftSeizure()).recording);
        alter(block);
        return recordingFromSamples(tenTwentyElectrodes(), block);
    }

    void verifyFound(const AnalysisResult& result) const {
        const std::vector<Finding> findings = reportedFindings(result);
        QCOMPARE(findings.size(), 1);
        COMPARE_NEAR(findings.front().span.onsetSeconds, m_seizure.onsetSeconds + 4, 8);
        COMPARE_NEAR(findings.front().span.endSeconds(), m_seizure.endSeconds(), 4);
    }

    static void verifySameScores(const AnalysisResult& first, const AnalysisResult& second,
                                 double tolerance) {
        const std::vector<float>& expected = second.track("seizure")->values;
        QCOMPARE(first.track("seizure")->values.size(), expected.size());
        for (std::size_t index = 0; index < expected.size(); ++index)
            COMPARE_NEAR(first.track("seizure")->values[index], expected[index], tolerance);
    }

private slots:
    void initTestCase() {
        m_model = loadModel(test::sourcePath("resources/models/seizure.nasion-model"));
        m_analyses = {makeSeizureAnalysis(m_model)};
    }

    void findsAndDescribesASeizure() {
        const AnalysisResult result = analyse(simulate(leftSeizure()).recording);
        verifyFound(result);
        const Finding finding = reportedFindings(result).at(0);
        QCOMPARE(finding.type, "sz");
        VERIFY_CONTAINS(finding.channels.front(), "T7");
        VERIFY_CONTAINS(finding.reason, "slowing from");
        QCOMPARE(result.tracks.size(), 1);
        QVERIFY(result.notes.isEmpty());
    }

    void findsGeneralisedSpikeAndWave() {
        const auto findings = reportedFindings(analyse(
            simulate({.seconds = 60, .scenes = {{{Scene::Kind::AbsenceSeizure, {20, 12}}}}}).recording));
        QCOMPARE(findings.size(), 1);
        COMPARE_NEAR(findings.front().span.onsetSeconds, 20, 3);
        COMPARE_NEAR(findings.front().details["frequency_hz"].toDouble(), 3, 0.6);
    }

    void doubtSetsAsideOnlyWeakFindings() {
        std::vector<float> evidence(120, -5);
        std::fill_n(evidence.begin() + 20, 8, 1.0F);
        std::fill_n(evidence.begin() + 80, 8, 3.0F);
        std::vector<float> scores = seizure::smoothEvidence(evidence);
        const std::vector<float> before = scores;
        QVERIFY(seizure::setAsideArtefact(scores, evidence, std::vector<float>(120, 0)).empty());
        const auto setAside = seizure::setAsideArtefact(scores, evidence, std::vector<float>(120, 1.75F));
        QCOMPARE(setAside.size(), 1);
        QVERIFY(setAside.front().contains(24));
        COMPARE_NEAR(scores[24], 0.49, 1e-6);
        QVERIFY(std::equal(scores.begin() + 60, scores.end(), before.begin() + 60));
    }

    void restlessChildrenRaiseNoSeizure() {
        REQUIRE_CORPUS();
        for (const QString name : {"K040", "K064", "K100"}) {
            const AnalysisResult result =
                analyse(openRecording(test::corpusPath("children/" + name + ".edf")));
            QVERIFY(reportedFindings(result).empty());
            VERIFY_CONTAINS(result.notes.join(' '), "probably artefact");
        }
    }

    void worksAtAnyRate() {
        const AnalysisResult usual = analyse(simulate(leftSeizure()).recording);
        for (const int rateHz : {100, 173, 1000}) {
            const AnalysisResult result = analyse(simulate(leftSeizure(rateHz)).recording);
            verifyFound(result);
            verifySameScores(result, usual, 0.2);
        }
    }

    void ignoresPolarityMontageAndChunks() {
        const Recording referential = simulate(leftSeizure()).recording;
        const AnalysisResult usual = analyse(referential);
        verifySameScores(analyse(alteredSeizure([](SignalBlock& block) { asMatrix(block) *= -1; })), usual,
                         1e-6);
        verifySameScores(analyse(referential, {.chunkSeconds = 60}), usual, 0.01);

        const std::vector<Derivation> pairs = deriveMontage(referential, doubleBanana());
        QStringList labels;
        for (const Derivation& pair : pairs)
            labels.append(pair.name);
        verifySameScores(analyse(recordingFromSamples(labels, readDerivations(referential, pairs,
                                                                              referential.segments.front(),
                                                                              referential.span()))),
                         usual, 0.01);
    }

    void survivesAnotherGain() {
        for (const float gain : {0.5F, 2.0F})
            verifyFound(analyse(alteredSeizure([gain](SignalBlock& block) { asMatrix(block) *= gain; })));
    }

    void goesOnWithoutFlatOrMissingChannels() {
        const AnalysisResult flat = analyse(alteredSeizure([](SignalBlock& block) {
            for (const char* name : {"Fp2", "P3", "O2"})
                asMatrix(block).row(tenTwentyElectrodes().indexOf(name)).setConstant(120);
        }));
        verifyFound(flat);
        VERIFY_CONTAINS(flat.notes.join(' '), "Fp2-F4");

        SimulationOptions few = leftSeizure();
        few.electrodes = QStringList{"Fp1", "F7", "T7", "P7", "Fp2", "F8", "T8", "P8"};
        const AnalysisResult missing = analyse(simulate(few).recording);
        verifyFound(missing);
        QCOMPARE(missing.summary["missing_pairs"].toArray().size(), 12);
    }

    void saysWhatItCouldNotAnalyse() {
        const AnalysisResult partly = analyse(
            alteredSeizure([](SignalBlock& block) { asMatrix(block).rightCols(15 * 256).setZero(); }));
        verifyFound(partly);
        QVERIFY(std::isnan(partly.track("seizure")->valueAt(85)));
        VERIFY_CONTAINS(partly.notes.join(' '), "flat signal");

        const AnalysisResult flat =
            analyse(alteredSeizure([](SignalBlock& block) { asMatrix(block).setZero(); }));
        QCOMPARE(flat.state, AnalysisState::NotAnalysed);
        VERIFY_CONTAINS(flat.whyNot, "carry a signal");
        VERIFY_CONTAINS(analyse(simulate({.seconds = 20, .electrodes = {"C3", "P3"}}).recording).whyNot,
                        "pairs");
    }

    void aFindingEndsAtAGap() {
        Recording recording = simulate(leftSeizure()).recording;
        recording.segments = {{{0, 50}, 0, 50 * 256}, {{80.25, 40}, 50 * 256, 40 * 256}};
        const AnalysisResult result = analyse(recording);
        const std::vector<Finding> findings = reportedFindings(result);
        QCOMPARE(findings.size(), 2);
        QCOMPARE(findings.front().span.endSeconds(), 50.0);
        QCOMPARE(findings.back().span.onsetSeconds, 80.25);
        QVERIFY(std::isnan(result.track("seizure")->valueAt(60)));
    }

    void rejectsLookAlikes_data() {
        using enum Scene::Kind;
        QTest::addColumn<int>("kind");
        QTest::addColumn<double>("alphaMicrovolts");
        QTest::newRow("slow-wave sleep") << int(DeepSleep) << 20.0;
        QTest::newRow("spindles") << int(LightSleep) << 20.0;
        QTest::newRow("chewing") << int(Chewing) << 20.0;
        QTest::newRow("muscle") << int(Muscle) << 20.0;
        QTest::newRow("strong alpha and blinks") << int(EyesOpen) << 70.0;
    }

    void rejectsLookAlikes() {
        QFETCH(int, kind);
        QFETCH(double, alphaMicrovolts);
        for (const int seed : {1, 2, 3}) {
            const Simulation simulation =
                simulate({.seconds = 80,
                          .seed = std::uint64_t(seed),
                          .scenes = {{{Scene::Kind(kind), {30, 45}, "F8", 0.5 + 0.4 * seed}}},
                          .alphaMicrovolts = alphaMicrovolts});
            QCOMPARE(reportedFindings(analyse(simulation.recording)).size(), 0);
        }
    }

    void findsARecordedSeizure() {
        REQUIRE_CORPUS();
        const auto findings =
            reportedFindings(analyse(openRecording(test::corpusPath("seizure/chb05_01.edf"))));
        QCOMPARE(findings.size(), 1);
        COMPARE_NEAR(findings.front().span.onsetSeconds, 0, 5);
        COMPARE_NEAR(findings.front().span.endSeconds(), 115, 10);
    }

    /// The model has seen none of these people.
    void staysQuietOnSharpWavesAndSlowing() {
        REQUIRE_CORPUS();
        for (const char* name :
             {"discharges/sampleInput.edf", "dementia/sub-001.edf", "dementia/sub-002.edf"})
            QCOMPARE(reportedFindings(analyse(openRecording(test::corpusPath(name)))).size(), 0);
    }

    void refusesADamagedModel() {
        const auto problemWith = [this](const QString& key, const QJsonValue& value) {
            Model model = m_model;
            model.content[key] = value;
            return test::errorOf([&] { makeSeizureAnalysis(model); });
        };
        VERIFY_CONTAINS(problemWith("layout", 2), "newer");
        VERIFY_CONTAINS(problemWith("threshold", 1), "threshold");
        QJsonObject detector = m_model.content["detector"].toObject();
        detector["feature_names"] = QJsonArray{"no_such"};
        VERIFY_CONTAINS(problemWith("detector", detector), "no_such");
        detector["feature_names"] = QJsonArray{"power.low"};
        VERIFY_CONTAINS(problemWith("detector", detector), "splits");
    }
};

NASION_TEST(SeizureAnalysisTest)
#include "seizure_analysis_test.moc"
