#include "core/analysis/abnormal/background_analysis.h"
#include "core/analysis/abnormal/epochs.h"
#include "core/analysis/finding_types.h"
#include "core/base/random.h"
#include "core/recording/open_recording.h"
#include "tests/core/analysis/abnormal/planted_eeg.h"
#include "tests/support/test.h"

#include <QDir>

using namespace nasion;
using test::PlantedEeg;

class BackgroundTest : public QObject {
    Q_OBJECT

    static AnalysisResult analyse(const Recording& recording, int chunkSeconds = defaultChunkSeconds) {
        return runAnalyses(recording, {makeBackgroundAnalysis()}, {}, {.chunkSeconds = chunkSeconds}).front();
    }
    static std::vector<Finding> found(const Recording& recording) {
        return reportedFindings(analyse(recording));
    }
    static QString types(const std::vector<Finding>& findings) {
        QStringList names;
        for (const Finding& finding : findings)
            names.append(finding.type);
        names.sort();
        return names.join(' ');
    }

private slots:
    void restGivesItsRhythmAndNoFinding() {
        const AnalysisResult result = analyse(PlantedEeg({.seconds = 90, .alphaHz = 9.3}).recording());
        QCOMPARE(result.state, AnalysisState::Complete);
        QCOMPARE(types(reportedFindings(result)), "");
        COMPARE_NEAR(result.summary["posterior_rhythm_hz"].toDouble(), 9.3, 0.4);
    }

    void findsDiffuseSlowingInABipolarFile() {
        const auto findings = found(PlantedEeg({.seconds = 90, .diffuseSlowing = 0.9}).bipolarOnly());
        QCOMPARE(std::ranges::count(findings, "diffuse_slowing", &Finding::type), 1);
        const Finding& slowing = *std::ranges::find(findings, "diffuse_slowing", &Finding::type);
        QVERIFY(slowing.span.durationSeconds >= 80);
        QVERIFY(slowing.details["delta_share"].toDouble() + slowing.details["theta_share"].toDouble() > 0.66);
        QVERIFY(!types(findings).contains("focal"));
    }

    void findsFocalSlowing_data() {
        QTest::addColumn<QString>("focus");
        QTest::addColumn<QString>("side");
        QTest::newRow("temporal") << "T7"
                                  << "left";
        QTest::newRow("frontal") << "F8"
                                 << "right";
        QTest::newRow("parietal") << "P4"
                                  << "right";
    }
    void findsFocalSlowing() {
        QFETCH(QString, focus);
        QFETCH(QString, side);
        const PlantedEeg eeg(
            {.seconds = 150, .scenes = {{{Scene::Kind::FocalSlowing, {40, 60}, focus, 1.5}}}});
        const auto findings = found(eeg.recording());
        QCOMPARE(types(findings), "focal_slowing");
        QCOMPARE(findings[0].details["side"].toString(), side);
        VERIFY_CONTAINS(findings[0].channels.join(' '), focus);
        COMPARE_NEAR(findings[0].span.onsetSeconds, 40, 10);
        COMPARE_NEAR(findings[0].span.endSeconds(), 100, 10);
        for (const auto& same : {found(eeg.bipolarOnly()), reportedFindings(analyse(eeg.recording(), 60))}) {
            QCOMPARE(types(same), "focal_slowing");
            QCOMPARE(same[0].span, findings[0].span);
            COMPARE_NEAR(same[0].confidence, findings[0].confidence, 1e-3);
        }
    }

    void measuresAnAsymmetry() {
        PlantedEeg eeg;
        eeg.alter({"Fp2", "F8", "F4", "T8", "C4", "P8", "P4", "O2"}, {30, 60},
                  [](double value, double) { return 0.45 * value; });
        const auto findings = found(eeg.recording());
        QCOMPARE(types(findings), "asymmetry");
        QCOMPARE(findings[0].span, (TimeSpan{30, 60}));
        QCOMPARE(findings[0].details["lower_side"].toString(), "right");
        COMPARE_NEAR(findings[0].details["amplitude_ratio"].toDouble(), 0.45, 0.08);
    }

    void aPosteriorRhythmIsSlowOnlyWhenItsBestIs() {
        PlantedEeg eeg({.seconds = 90, .alphaMicrovolts = 0});
        eeg.addWave({"O1", "O2"}, {0, 50}, 7, 30);
        const auto findings = found(eeg.recording());
        QCOMPARE(types(findings), "slow_posterior_rhythm");
        COMPARE_NEAR(findings[0].details["frequency_hz"].toDouble(), 7, 0.1);
        eeg.addWave({"O1", "O2"}, {50, 40}, 10, 30);
        QCOMPARE(types(found(eeg.recording())), "");
    }

    void findsSuppression() {
        PlantedEeg eeg;
        eeg.alter(eeg.labels, {33, 25}, [](double value, double) { return 0.05 * value; });
        const auto findings = found(eeg.bipolarOnly());
        QCOMPARE(types(findings), "suppression");
        COMPARE_NEAR(findings[0].span.onsetSeconds, 33, 1);
        COMPARE_NEAR(findings[0].span.endSeconds(), 58, 1);
    }

    void measuresBurstSuppression() {
        PlantedEeg eeg;
        eeg.alter(eeg.labels, {0, 90}, [](double value, double seconds) {
            return value * (std::fmod(seconds, 8) < 6 ? 0.05 : 2.5);
        });
        const auto findings = found(eeg.recording());
        QCOMPARE(types(findings), "burst_suppression");
        QCOMPARE(findings[0].details["bursts"].toInt(), 11);
        COMPARE_NEAR(findings[0].details["suppression_ratio"].toDouble(), 0.75, 0.08);
        COMPARE_NEAR(findings[0].details["interburst_s"].toDouble(), 6, 0.8);
    }

    void physiologicalArtefactRaisesNothing() {
        using Kind = Scene::Kind;
        const PlantedEeg eeg({.seconds = 200,
                              .scenes = {{{Kind::EyesOpen, {0, 60}, "F8", 2},
                                          {Kind::Muscle, {60, 50}, "T7"},
                                          {Kind::Chewing, {120, 60}}}}});
        QCOMPARE(types(found(eeg.recording())), "");
    }

    void oneBadElectrodeRaisesNothing() {
        const PlantedEeg rest;
        for (const QString& electrode : rest.labels) {
            PlantedEeg eeg = rest;
            eeg.addWave({electrode}, {0, 30}, 2, 70);
            eeg.alter({electrode}, {30, 30}, [](double value, double seconds) {
                return value + 120 * std::exp(-5 * std::fmod(seconds, 1.3));
            });
            eeg.alter({electrode}, {60, 30}, [](double, double) { return 0; });
            QCOMPARE(electrode + types(found(eeg.recording())), electrode);
        }
    }

    void eyeMovementsAndSweatRaiseNothing() {
        PlantedEeg eeg;
        eeg.addWave({"Fp1", "Fp2"}, {0, 30}, 2.5, 150);
        eeg.addWave({"F7", "F3", "Fz", "F4", "F8"}, {0, 30}, 2.5, 50);
        eeg.addWave({"F7"}, {30, 30}, 1.5, 80);
        eeg.addWave({"F8"}, {30, 30}, 1.5, -80);
        eeg.addWave({"F7", "T7", "P3"}, {60, 30}, 0.3, 200);
        QCOMPARE(types(found(eeg.recording())), "");
    }

    void repeatedMovementRaisesNothing() {
        PlantedEeg eeg;
        Random random(1);
        for (int onset = 1; onset < 85; onset += 9) {
            for (const QString& electrode : eeg.labels)
                eeg.addWave({electrode}, {double(onset), 4}, 0.25 * (6 + random.below(6)),
                            random.uniform(-120, 120));
        }
        QCOMPARE(types(found(eeg.recording())), "");
    }

    void aDeadAmplifierIsNotSuppression() {
        PlantedEeg eeg;
        eeg.alter(eeg.labels, {30, 40}, [](double, double) { return 0; });
        const AnalysisResult partly = analyse(eeg.recording());
        QCOMPARE(types(reportedFindings(partly)), "");
        VERIFY_CONTAINS(partly.notes.join(' '), "were not judged");
        eeg.alter(eeg.labels, {0, 90}, [](double, double) { return 0; });
        QCOMPARE(analyse(eeg.recording()).state, AnalysisState::NotAnalysed);
    }

    void runsBridgePausesButNotGaps() {
        Recording recording;
        recording.segments = {{{0, 100}}, {{110, 87}}};
        const std::vector<float> confidences{1,   1, 0, 0, 1, 1, 0, 0, 1,    1,
                                             NAN, 1, 1, 0, 0, 1, 0, 0, 0.4F, 0.4F};
        const std::vector<EpochRun> runs = epochRuns(recording, confidences);
        QCOMPARE(runs.size(), 3);
        QCOMPARE(runs[0].span, (TimeSpan{0, 100}));
        QCOMPARE(runs[1].span, (TimeSpan{110, 20}));
        QCOMPARE(runs[2].span, (TimeSpan{180, 17}));
        COMPARE_NEAR(runs[2].confidence, 0.4, 1e-6);
    }

    void realWakingAdultsRaiseLittle() {
        REQUIRE_CORPUS();
        const QFileInfoList files = QDir(test::corpusPath("background")).entryInfoList({"*.edf"});
        QVERIFY(files.size() >= 30);
        QStringList raised;
        for (const QFileInfo& file : files) {
            if (const QString kinds = types(found(openRecording(file.filePath()))); !kinds.isEmpty())
                raised.append(file.baseName() + ": " + kinds);
        }
        QVERIFY2(raised.size() <= files.size() / 10, qPrintable(raised.join("; ")));
    }
};

NASION_TEST(BackgroundTest)
#include "background_test.moc"
