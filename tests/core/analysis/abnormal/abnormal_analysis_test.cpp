#include "core/analysis/abnormal/abnormal_analysis.h"
#include "core/analysis/abnormal/abnormal_model.h"
#include "core/analysis/abnormal/banana_input.h"
#include "core/analysis/abnormal/field_features.h"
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

    /// Written by release 106e521, with the input "clean" or "published".
    static AnalysisResult analyseWithReleased(const Recording& recording, const QString& input) {
        const Model model =
            loadModel(test::sourcePath("tests/core/analysis/abnormal/released_" + input + ".nasion-model"));
        return runAnalyses(recording, {makeAbnormalAnalysis(model)}).front();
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

    void fieldFeaturesMeasurePlantedWaves() {
        // One field u has all of the band's power, so the logarithm is log(1.003) along it and log(0.003)
        // across.
        PlantedEeg eeg({.seconds = 10});
        std::ranges::fill(eeg.block.values, 0.0F);
        eeg.addWave({"O1"}, {0, 10}, 10, 20);
        eeg.addWave({"Fz"}, {0, 10}, 10, -20);
        eeg.addWave({"Fp1", "Fp2"}, {0, 10}, 9, 200);
        const std::vector<float> features = fieldFeatures(eeg.block, std::array{0, 128, 256, 512});
        const QStringList names = fieldFeatureNames();
        QCOMPARE(names.size(), std::ssize(features));
        const auto value = [&](const QString& name) { return features.at(names.indexOf(name)); };
        COMPARE_NEAR(value("field_alpha_C3_C3"), std::log(0.003), 1e-3);
        COMPARE_NEAR(value("field_alpha_Fz_O1"), -std::log(1.003 / 0.003) / 2, 1e-3);
        QVERIFY(value("share_10_hz") > value("share_8_hz") + 0.5);
    }

    void estimatedPotentialsGiveBackTheirPairs() {
        const Matrix weights = potentialsFromPairs(eyeFreePairs);
        for (int row = 0; row < std::ssize(eyeFreePairs); ++row) {
            const auto [first, second] = bananaElectrodeRows()[eyeFreePairs[row]];
            for (int column = 0; column < weights.cols(); ++column)
                COMPARE_NEAR(weights(first, column) - weights(second, column), row == column ? 1 : 0, 0.01);
        }
    }

    void aBipolarFileGetsTheSameVerdictAndASparseOneGetsOne() {
        const PlantedEeg eeg({.seconds = 30, .diffuseSlowing = 0.3});
        COMPARE_NEAR(probability(eeg.bipolarOnly()), probability(eeg.recording()), 1e-3);
        for (const QStringList& absent :
             {QStringList{"O1", "O2"}, {"Fp1", "Fp2", "Fz"}, {"Fz", "Cz", "Pz"}}) {
            for (const double slowing : {0.0, 0.9}) {
                Recording sparse = PlantedEeg({.seconds = 30, .diffuseSlowing = slowing}).recording();
                for (const QString& electrode : absent)
                    sparse.channels[eeg.labels.indexOf(electrode)].bad = true;
                COMPARE_NEAR(probability(sparse), slowing > 0 ? 1 : 0, 0.5);
            }
        }
    }

    void releasedModelsScoreAsTheyDid() {
        const PlantedEeg slow({.seconds = 30, .diffuseSlowing = 0.9});
        for (const QString input : {"clean", "published"})
            QCOMPARE(analyseWithReleased(slow.recording(), input).summary["epochs_scored"].toInt(), 3);
        REQUIRE_CORPUS();
        // What that release gave with each.
        const std::vector<std::tuple<QString, double, double>> scores{
            {"dementia/sub-001", 0.823, 0.555},   {"dementia/sub-040", 0.438, 0.794},
            {"background/S002R02", 0.111, 0.359}, {"background/M11_EO", 0.542, 0.712},
            {"background/M13_EC", 0.373, 0.471},  {"ward/V08", 0.988, 0.898}};
        for (const auto& [name, clean, published] : scores) {
            const Recording recording = openRecording(test::corpusPath(name + ".edf"));
            COMPARE_NEAR(analyseWithReleased(recording, "clean").summary["probability"].toDouble(), clean,
                         0.06);
            COMPARE_NEAR(analyseWithReleased(recording, "published").summary["probability"].toDouble(),
                         published, 0.005);
        }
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
        VERIFY_CONTAINS(analyseWithReleased(eeg.bipolarOnly(), "clean").whyNot, "only bipolar channels");
        VERIFY_CONTAINS(analyse(PlantedEeg({.seconds = 4}).recording()).whyNot, "6 s");
        Recording sparse = eeg.recording();
        for (const int channel : {0, 3, 6, 9})
            sparse.channels[channel].bad = true;
        VERIFY_CONTAINS(analyseWithReleased(sparse, "clean").whyNot, "has 15 good electrodes");
        for (const QString electrode : {"P7", "P4"})
            sparse.channels[eeg.labels.indexOf(electrode)].bad = true;
        VERIFY_CONTAINS(analyse(sparse).whyNot, "has 6, from 13 good electrodes");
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
