#include "core/analysis/coma/patient_stretches.h"
#include "core/analysis/coma/quantifier_analysis.h"
#include "core/analysis/coma/quantifiers.h"
#include "core/analysis/coma/scalp_grid.h"
#include "core/analysis/coma/stretch_model.h"
#include "core/analysis/run_analyses.h"
#include "core/base/random.h"
#include "core/recording/memory_recording.h"
#include "tests/support/test.h"

#include <numbers>
#include <numeric>

using namespace nasion;

class StretchesTest : public QObject {
    Q_OBJECT

    using Wave = std::function<double(const Electrode&, double seconds)>;

    static double sine(double hz, double seconds) { return std::sin(2 * std::numbers::pi * hz * seconds); }
    /// A smooth 10 Hz field.
    static double alpha(const Electrode& at, double seconds) {
        return 40 * (at.x + 0.7 * at.y + 0.8 * at.z) * sine(10, seconds);
    }

    static Recording recordingOf(double seconds, const Wave& wave,
                                 const QStringList& electrodes = tenTwentyElectrodes(), double rateHz = 256) {
        SignalBlock block(int(electrodes.size()), int(seconds * rateHz), rateHz);
        for (int row = 0; row < block.channelCount; ++row) {
            const Electrode& electrode = *findElectrode(electrodes[row].section('-', 0, 0));
            for (int sample = 0; sample < block.sampleCount; ++sample)
                block.channel(row)[sample] = float(wave(electrode, sample / rateHz));
        }
        return recordingFromSamples(electrodes, block);
    }

    static auto seriesOf(const Stretches& stretches, const char* electrode) {
        return stretches.microvolts.middleCols(stretchElectrodes().indexOf(electrode) * stretchSamples,
                                               stretchSamples);
    }

    static std::vector<double> onsetsOf(const Stretches& stretches) {
        std::vector<double> onsets;
        std::ranges::transform(stretches.spans, std::back_inserter(onsets), &TimeSpan::onsetSeconds);
        return onsets;
    }

    static AnalysisResult quantified(const Recording& recording, int chunkSeconds = defaultChunkSeconds) {
        return runAnalyses(recording, {makeQuantifierAnalysis()}, {}, {chunkSeconds}).front();
    }

private slots:
    void avoidsArtefactsAndDeadSignal() {
        const Recording recording = recordingOf(90, [](const Electrode& at, double seconds) {
            if (seconds >= 70)
                return 0.0;
            return alpha(at, seconds) +
                   (at.name == "C3" && seconds > 20 && seconds < 40 ? 900 * sine(2, seconds) : 0);
        });
        const PatientStretches patient = patientStretches(recording, {}, 40);
        QCOMPARE(patient.microvolts.rows(), 9);
        for (const double onset : onsetsOf(patient))
            QVERIFY(onset <= 18 || (onset >= 40 && onset <= 68));
        QVERIFY(patient.spans.front().onsetSeconds < 8 && patient.spans.back().onsetSeconds > 60);
        QCOMPARE(patient.notes, QStringList());
    }

    void keepsTheSignalAndDropsMainsHum() {
        const Recording recording = recordingOf(40, [](const Electrode& at, double seconds) {
            return alpha(at, seconds) + 30 * at.x * sine(60, seconds) + 500 * at.y;
        });
        const PatientStretches patient = patientStretches(recording, {}, stretchFullBandHz);
        const Matrix across = seriesOf(patient, "T8") - seriesOf(patient, "T7");
        for (int sample = 0; sample < stretchSamples; ++sample)
            COMPARE_NEAR(across(4, sample), 80 * sine(10, patient.spans[4].onsetSeconds + sample / 200.0), 1);
    }

    void marksComeFirst() {
        Recording recording = recordingOf(100, alpha);
        recording.annotations = {{{3.5, 0}, "Stretch 1"},
                                 {{4, 0}, "stretch"},
                                 {{10, 0}, "stretcher arrives"},
                                 {{50, 6.5}, " trecho"},
                                 {{99, 0}, "STRETCH: end"}};
        const PatientStretches patient = patientStretches(recording, stretchMarksIn(recording), 40);
        QCOMPARE(patient.markedCount, 4);
        for (const double onset : {3.5, 50.0, 52.0, 54.0})
            QCOMPARE(std::ranges::count(onsetsOf(patient), onset), 1);
        for (int index = 1; index < 9; ++index)
            QVERIFY(patient.spans[index].onsetSeconds >= patient.spans[index - 1].endSeconds());
        VERIFY_CONTAINS(patient.notes.join(' '), "signal: 2.");

        const std::vector<TimeSpan> one{{20, 18}};
        QCOMPARE(onsetsOf(patientStretches(recording, one, 40)),
                 (std::vector<double>{20, 22, 24, 26, 28, 30, 32, 34, 36}));
    }

    void interpolatesMissingAndDeadElectrodes() {
        const PatientStretches whole = patientStretches(recordingOf(20, alpha), {}, 40);
        QStringList fewer = tenTwentyElectrodes();
        fewer.removeAll("Fp1");
        const auto deadC4 = [](const Electrode& at, double seconds) {
            return at.name == "C4" ? 7 : alpha(at, seconds);
        };
        const PatientStretches mended = patientStretches(recordingOf(20, deadC4, fewer), {}, 40);
        QCOMPARE(mended.interpolated, (QStringList{"Fp1", "C4"}));
        VERIFY_CONTAINS(mended.notes.join(' '), "Fp1, C4");
        COMPARE_NEAR((mended.microvolts - whole.microvolts).cwiseAbs().maxCoeff(), 0, 2);
        COMPARE_NEAR((2 * seriesOf(whole, "Oz") - seriesOf(whole, "O1") - seriesOf(whole, "O2")).norm(), 0,
                     0.01);

        const auto loudOz = [](const Electrode& at, double seconds) {
            return alpha(at, seconds) * (at.name == "Oz" ? 3 : 1);
        };
        const PatientStretches own = patientStretches(recordingOf(20, loudOz, stretchElectrodes()), {}, 40);
        QVERIFY(seriesOf(own, "Oz").norm() > 1.5 * seriesOf(whole, "Oz").norm());
    }

    void saysWhyThereAreNoStretches() {
        VERIFY_CONTAINS(test::errorOf([] { patientStretches(recordingOf(17, alpha), {}, 40); }), "has 8");
        VERIFY_CONTAINS(test::errorOf([] {
                            patientStretches(recordingOf(20, alpha, tenTwentyElectrodes().first(12)), {}, 40);
                        }),
                        "14 are needed");
    }

    void quantifiersFindPlantedRhythms() {
        // Delta and alpha of equal power, which turns to pure alpha in the second stretch; and unrelated
        // noise.
        Random random(1);
        Matrix microvolts =
            Matrix::NullaryExpr(2, 4 * stretchSamples, [&] { return float(random.normal()); });
        for (int sample = 0; sample < stretchSamples; ++sample) {
            microvolts(0, sample) += float(50 * (sine(2, sample / 200.0) + sine(10, sample / 200.0)));
            microvolts(1, sample) += float(50 * sine(10, sample / 200.0));
        }
        microvolts.middleCols(stretchSamples, stretchSamples) = -2 * microvolts.leftCols(stretchSamples);
        const QStringList names{"C3", "C4", "F7-T7", "F8-T8"};
        const Quantifiers measured = measureQuantifiers(microvolts, names, 40);
        QCOMPARE(std::ssize(measured.bands), 5);
        COMPARE_NEAR(measured.shares(0, 0), 0.5, 0.01);
        COMPARE_NEAR(measured.shares(0, 2), 0.5, 0.01);
        COMPARE_NEAR(measured.shareDeviations(0, 2), 0.25, 0.01);
        COMPARE_NEAR(measured.medianHz(1, 0), 10, 0.02);
        QCOMPARE(std::ssize(measured.pairs), 2);
        COMPARE_NEAR(measured.coherences(0, 3), 1, 1e-3);
        COMPARE_NEAR(measured.coherences(0, 5 + 3), 0.2, 0.15);
        QCOMPARE(quantifierFeatures(measured).cols(), quantifierFeatureNames(names, 40).size());
    }

    void measuresSuppression_data() {
        QTest::addColumn<double>("share");
        QTest::addColumn<QString>("continuity");
        QTest::newRow("none") << 0.0 << "continuous";
        QTest::newRow("a third") << 0.33 << "discontinuous";
        QTest::newRow("most") << 0.8 << "burst_suppression";
        QTest::newRow("all") << 1.0 << "suppressed";
    }

    void measuresSuppression() {
        QFETCH(double, share);
        QFETCH(QString, continuity);
        // Cz stays noisy throughout, which must not hide the suppression.
        const Recording recording = recordingOf(130, [&](const Electrode& at, double seconds) {
            return alpha(at, seconds) * (std::fmod(seconds, 10) < 10 * share && at.name != "Cz" ? 0.05 : 1);
        });
        const QJsonObject summary = quantified(recording).summary;
        COMPARE_NEAR(summary["suppression_ratio"].toDouble(-1), share, 0.03);
        QCOMPARE(summary["continuity"].toString(), continuity);
        QCOMPARE(quantified(recording, 60).summary, summary);
    }

    void aLowVoltageIsNotCalledBurstSuppression() {
        const Recording recording = recordingOf(30, [](const Electrode& at, double seconds) {
            return alpha(at, seconds) * (std::fmod(seconds, 5) < 3 ? 0.1 : 0.28);
        });
        const QJsonObject summary = quantified(recording).summary;
        COMPARE_NEAR(summary["suppression_ratio"].toDouble(), 0.6, 0.05);
        QCOMPARE(summary["continuity"].toString(), "low_voltage");
    }

    void aDisconnectedRecordingIsNotCalledSuppressed() {
        QCOMPARE(quantified(recordingOf(30, [](const Electrode&, double) { return 0.0; })).state,
                 AnalysisState::NotAnalysed);
        const Recording halfOff = recordingOf(
            60, [](const Electrode& at, double seconds) { return seconds < 30 ? alpha(at, seconds) : 0; });
        QCOMPARE(quantified(halfOff).summary["continuity"].toString(), "continuous");
    }

    void quantifiesAShortBipolarRecording() {
        const AnalysisResult result = quantified(recordingOf(7, alpha, {"F7-T7", "F8-T8"}, 100));
        QCOMPARE(result.state, AnalysisState::Complete);
        QCOMPARE(result.summary["stretch_onsets_s"].toArray().size(), 3);
        QVERIFY(result.summary["suppression_ratio"].isNull());
        QCOMPARE(result.summary["bands"][4]["high_hz"].toDouble(), 50.0);
        COMPARE_NEAR(result.summary["channels"][1]["share"][2].toDouble(), 1, 0.02);
    }

    void gridsPlaceAndFill() {
        std::vector<float> stretch;
        for (int electrode = 0; electrode < 20; ++electrode)
            stretch.insert(stretch.end(), stretchSamples, float(electrode + 1));
        const auto of = [](const char* name) { return float(stretchElectrodes().indexOf(name) + 1); };
        for (const int side : {5, 7}) {
            std::vector<float> cells(side * side);
            ScalpGrid(side, false).place(stretch, 0, cells);
            QCOMPARE(std::accumulate(cells.begin(), cells.end(), 0.0F), 210.0F);
            QCOMPARE(cells[side * side / 2], of("Cz"));
            QCOMPARE(cells[side], of("F7"));
            ScalpGrid(side, true).place(stretch, 0, cells);
            COMPARE_NEAR(cells[side / 2], (of("Fp1") + of("Fp2") + of("Fz")) / 3, 1e-5);
        }
    }

    void votesAreCounted() {
        Matrix scores(9, 2);
        for (int row = 0; row < 9; ++row)
            scores.row(row) << (row < 3 ? 1.0F : 0.4F), (row < 3 ? 0.0F : 0.6F);
        QCOMPARE(countVotes(scores, {}).decision, 1);
        QCOMPARE(countVotes(scores, {3, 0}).decision, 0);
        QCOMPARE(countVotes(scores, {4, 0}).decision, 1);

        Matrix tied = Matrix::Constant(9, 3, 0.2F);
        for (int row = 0; row < 9; ++row)
            tied(row, row % 3) = row == 1 ? 0.9F : 0.6F;
        QCOMPARE(countVotes(tied, {}).decision, 1);
    }
};

NASION_TEST(StretchesTest)
#include "stretches_test.moc"
