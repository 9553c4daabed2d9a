#include "core/analysis/abnormal/abnormal_analysis.h"
#include "core/analysis/abnormal/abnormal_model.h"
#include "core/analysis/abnormal/rhythm_features.h"
#include "core/analysis/finding_types.h"
#include "core/recording/open_recording.h"
#include "tests/core/analysis/abnormal/planted_eeg.h"
#include "tests/support/test.h"

#include <QDir>

using namespace nasion;
using test::PlantedEeg;

class AbnormalAnalysisTest : public QObject {
    Q_OBJECT

    static Model shipped() { return loadModel(test::sourcePath("resources/models/abnormal.nasion-model")); }
    static AnalysisResult analyse(const Recording& recording, int chunkSeconds = defaultChunkSeconds) {
        return runAnalyses(recording, {makeAbnormalAnalysis(shipped())}, {}, {.chunkSeconds = chunkSeconds})
            .front();
    }
    static double probability(const Recording& recording) {
        return analyse(recording).summary["probability"].toDouble(NAN);
    }

    /// Simulated rest is not real enough for the shipped model to be sure of it.
    static Model trainedOnSimulation() {
        AbnormalModel model{{"normal", "abnormal"}, {}, {.spectra = true}, {}, {}, ScorePooling::LogOdds};
        Examples examples{Matrix(8, spectralFeatureCount), {}};
        for (int person = 0; person < 8; ++person) {
            const PlantedEeg eeg(
                {.seconds = 10, .seed = std::uint64_t(person + 5), .diffuseSlowing = 0.9 * (person % 2)});
            std::copy_n(rhythmFeatures(eeg.block, std::array{0, 256, 512, 768}).begin(), spectralFeatureCount,
                        &examples.features(person, 0));
            examples.labels.push_back(person % 2);
        }
        model.classifier = fitClassifier(ClassifierSpec::parse("logistic:scale=standard"), examples);
        return {"abnormal", {}, abnormalModelToJson(model)};
    }

private slots:
    void theShippedModelFlagsComaFromASourceItNeverSaw() {
        REQUIRE_CORPUS();
        const QFileInfoList files = QDir(test::corpusPath("coma")).entryInfoList({"*.edf"});
        const auto flagged = std::ranges::count_if(
            files, [](const QFileInfo& file) { return probability(openRecording(file.filePath())) > 0.5; });
        QVERIFY(flagged >= 12);
    }

    void rhythmFeaturesMeasurePlantedWaves() {
        // Each wave sums to zero over the electrodes, so the average reference leaves it as it is.
        PlantedEeg eeg({.seconds = 10});
        std::ranges::fill(eeg.block.values, 0.0F);
        eeg.addWave({"O1", "O2"}, {0, 10}, 10, 20);
        eeg.addWave({"Fz"}, {0, 10}, 10, -40);
        eeg.addWave({"O1"}, {0, 10}, 6, 10);
        eeg.addWave({"Cz"}, {0, 10}, 6, -10);
        eeg.addWave(eeg.labels, {0, 10}, 15, 100);
        const std::vector<float> features = rhythmFeatures(eeg.block, std::array{0, 128, 256, 512});
        const QStringList names = rhythmFeatureNames();
        QCOMPARE(names.size(), std::ssize(features));
        const auto value = [&](const QString& name) { return features.at(names.indexOf(name)); };
        COMPARE_NEAR(std::exp(value("alpha_O1")), 0.8, 1e-3);
        COMPARE_NEAR(std::exp(value("theta_O1")), 0.2, 1e-3);
        COMPARE_NEAR(value("coherency_alpha_O1_O2"), 1, 1e-3);
        COMPARE_NEAR(value("coherency_alpha_Fz_O2"), -1, 1e-3);
        COMPARE_NEAR(value("coherency_theta_Cz_O1"), -1, 1e-3);
    }

    void poolsScores() {
        const std::array<float, 3> scores{0.5F, NAN, 0.9F};
        COMPARE_NEAR(poolScores(scores, ScorePooling::Mean), 0.7, 1e-6);
        COMPARE_NEAR(poolScores(scores, ScorePooling::LogOdds), 0.75, 1e-6);
    }

    void highlightsTheSlowStretchWhereverChunksAreCut() {
        PlantedEeg eeg({.seconds = 183});
        const PlantedEeg slow({.seconds = 183, .diffuseSlowing = 0.9});
        asMatrix(eeg.block).middleCols(50 * 128, 80 * 128) =
            asMatrix(slow.block).middleCols(50 * 128, 80 * 128);
        const std::vector<Finding> findings = reportedFindings(
            runAnalyses(eeg.recording(), {makeAbnormalAnalysis(trainedOnSimulation())}).front());
        QCOMPARE(findings.size(), 1);
        QCOMPARE(findings[0].type, "abnormal");
        QCOMPARE(findings[0].span, (TimeSpan{50, 80}));

        const AnalysisResult result = analyse(eeg.recording());
        QVERIFY(result.track("abnormal")->valueAt(95) > 0.7);
        VERIFY_CONTAINS(result.notes.join(' '), "does not show that the recording is normal");
        VERIFY_CONTAINS(result.notes.join(' '), "dementia");

        const std::vector<float> cutElsewhere = analyse(eeg.recording(), 60).track("abnormal")->values;
        QCOMPARE(cutElsewhere.size(), 183);
        for (int second = 0; second < 183; ++second)
            COMPARE_NEAR(cutElsewhere[second], result.track("abnormal")->values[second], 2e-3);
    }

    void ignoresGainPolarityAndReference() {
        PlantedEeg eeg({.seconds = 40, .diffuseSlowing = 0.3});
        const double before = probability(eeg.recording());
        eeg.alter(eeg.labels, {0, 40}, [](double value, double) { return -0.5 * value; });
        eeg.addWave(eeg.labels, {0, 40}, 5, 80);
        COMPARE_NEAR(probability(eeg.recording()), before, 2e-3);
    }

    void aDeadElectrodeIsTreatedAsAbsent() {
        PlantedEeg eeg({.seconds = 40});
        Recording marked = eeg.recording();
        marked.channels[eeg.labels.indexOf("C3")].bad = true;
        VERIFY_CONTAINS(analyse(marked).notes.join(' '), "less reliable: C3");
        eeg.alter({"C3"}, {0, 40}, [](double, double) { return 0; });
        COMPARE_NEAR(probability(eeg.recording()), probability(marked), 2e-3);
    }

    void artefactIsLeftUnscored() {
        PlantedEeg eeg({.seconds = 40});
        eeg.addWave({"Fp1", "F3", "T7", "P4", "O2", "Cz"}, {10, 10}, 3, 900);
        const AnalysisResult result = analyse(eeg.recording());
        QVERIFY(std::isnan(result.track("abnormal")->valueAt(15)));
        QCOMPARE(result.summary["epochs_scored"].toInt(), 3);
        VERIFY_CONTAINS(result.notes.join(' '), "1 of 4 epochs");
    }

    void saysWhyItCannotRun() {
        PlantedEeg eeg({.seconds = 20});
        VERIFY_CONTAINS(analyse(eeg.bipolarOnly()).whyNot, "only bipolar channels");
        VERIFY_CONTAINS(analyse(PlantedEeg({.seconds = 4}).recording()).whyNot, "6 s");
        Recording sparse = eeg.recording();
        for (const int channel : {0, 3, 6, 9})
            sparse.channels[channel].bad = true;
        VERIFY_CONTAINS(analyse(sparse).whyNot, "has 15 good electrodes");
        std::ranges::fill(eeg.block.values, 0.0F);
        const AnalysisResult flat = analyse(eeg.recording());
        QCOMPARE(flat.state, AnalysisState::NotAnalysed);
        QVERIFY(!flat.summary.contains("probability"));
    }

    void refusesDamagedContent() {
        const QJsonObject content = shipped().content;
        QCOMPARE(abnormalModelToJson(abnormalModelFromJson(content)), content);
        for (const QString& key : content.keys()) {
            for (const QJsonValue& wrong : {QJsonValue(), QJsonValue(1e9), QJsonValue("spectra")}) {
                QJsonObject damaged = content;
                damaged[key] = wrong;
                QVERIFY2(!test::errorOf([&] { abnormalModelFromJson(damaged); }).isEmpty(), qPrintable(key));
            }
        }
    }
};

NASION_TEST(AbnormalAnalysisTest)
#include "abnormal_analysis_test.moc"
