#include "core/analysis/abnormal/abnormal_analysis.h"
#include "core/analysis/abnormal/abnormal_model.h"
#include "core/analysis/run_analyses.h"
#include "core/recording/open_recording.h"
#include "core/study/abnormal/prototypes.h"
#include "core/study/simulated_files.h"
#include "core/study/study_request.h"
#include "core/study/sweep/run_sweep.h"
#include "core/study/training.h"
#include "tests/core/study/held_out_scores.h"
#include "tests/support/test.h"

#include <QFileInfo>
#include <QTemporaryDir>

using namespace nasion;

class AbnormalTaskTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    const Task& m_task = findTask("abnormal");

    QString write(const QString& name, const SimulationOptions& options) {
        QString path = m_folder.filePath(name + ".edf");
        QDir().mkpath(QFileInfo(path).path());
        writeSimulation(simulate(options), path);
        return path;
    }

    static SimulationOptions resting(int seed, double slowing, double seconds = 40) {
        return {.seconds = seconds,
                .rateHz = 128,
                .seed = std::uint64_t(seed),
                .scenes = std::vector<Scene>(),
                .alphaHz = 9.5 + 0.2 * (seed % 5),
                .diffuseSlowing = slowing,
                .ecg = false};
    }

    Study study(const QString& preset, const TaskOptions& options = {},
                const QStringList& datasets = {"ward"}) {
        StudyRequest request{.task = "abnormal", .preset = preset, .options = options};
        for (const QString& name : datasets)
            request.datasets.append(m_folder.filePath(name));
        Study prepared = prepareStudy(m_task.info(), request);
        prepared.cacheFolder = m_folder.filePath("cache");
        return prepared;
    }

private slots:
    void initTestCase() {
        for (int person = 0; person < 12; ++person)
            write(QString("ward/%1/p%2").arg(person % 2 == 1 ? "abnormal" : "normal").arg(person),
                  resting(person + 1, person % 2 * 0.8));
        for (int person = 0; person < 3; ++person)
            write(QString("volunteers/v%1").arg(person), resting(person + 20, 0, 20));
    }

    void learnsPlantedSlowingAndNotArbitraryLabels() {
        Study planted = study("recommended");
        const Evaluation evaluation = m_task.evaluate(planted, {});
        QCOMPARE(figureValue(evaluation.figures, "auc"), 1);
        QCOMPARE(evaluation.features.values.cols(), evaluation.features.names.size());

        // Half of each true class gets each label. With 640 features, any leak would separate them.
        Study arbitrary = study("recommended");
        for (std::size_t index = 0; index < arbitrary.dataset.items.size(); ++index)
            arbitrary.dataset.items[index].label = index % 2 == 0 ? "normal" : "abnormal";
        QVERIFY(figureValue(m_task.evaluate(arbitrary, {}).figures, "auc") < 0.75);
    }

    void prototypesComeFromTheTrainingRecordingsAlone() {
        Study own = study("recommended");
        AbnormalCohort cohort = *loadAbnormalCohort(own, {});
        const std::vector<int> training{0, 1, 2, 6, 7, 8};
        const auto fit = [&] {
            return fitPrototypes(cohort, {"kmeans-lvq"}, std::array{4}, {training}).front().maps;
        };
        const Matrix before = fit();
        cohort.recordings[3] = cohort.recordings[11];
        QVERIFY(fit() == before);
        cohort.recordings[2] = cohort.recordings[11];
        QVERIFY(fit() != before);
    }

    void theAnalysisGivesTheProbabilityThatWasValidated() {
        Study split = study("recommended");
        split.dataset.items[0].split = split.dataset.items[11].split = DatasetSplit::eval;
        split.options["features"] = "spectra+connectivity";
        const Evaluation evaluation = m_task.evaluate(split, {});
        const Model model = trainModel(m_task, split, &evaluation, {}, {});
        for (const int index : {0, 11}) {
            const AnalysisResult result =
                runAnalyses(openRecording(split.dataset.items[index].path), {makeAbnormalAnalysis(model)})
                    .front();
            COMPARE_NEAR(result.summary["probability"].toDouble(), test::heldOutScores(evaluation)(index, 1),
                         1e-3);
        }
    }

    void furtherNormalsGetSlowedCopiesThatAreNoCases() {
        Study both = study("recommended", {{"unlabelled", "normal"}}, {"ward", "volunteers"});
        const Evaluation evaluation = m_task.evaluate(both, {});
        QCOMPARE(evaluation.cases.count(), 15);
        QCOMPARE(figureValue(evaluation.figures, "auc_ward"), 1);
        QCOMPARE(figureValue(evaluation.figures, "people_called_abnormal_volunteers"), 0);
        const auto cohort = loadAbnormalCohort(both, {});
        for (const CohortRecording& recording : cohort->recordings)
            QCOMPARE(recording.slowedEpochs.size(), recording.furtherNormal ? 3 : 0);
    }

    void eachSourceIsTestedOnAModelThatNeverSawIt() {
        Study both = study("recommended", {{"unlabelled", "normal-sets"}}, {"ward", "volunteers"});
        both.dataset.items.push_back(
            {.path = write("unread", resting(25, 0.8, 10)), .subject = "unread", .dataset = "ward"});
        // A source whose labels are the wrong way round can be told only by having learned from it.
        for (const int index : {0, 1, 10, 11}) {
            DatasetItem& item = both.dataset.items[index];
            item.columns["site"] = "reversed";
            item.label = item.label == "normal" ? "abnormal" : "normal";
        }
        const Evaluation evaluation = m_task.evaluate(both, {});
        QCOMPARE(evaluation.cases.count(), 15);
        QCOMPARE(figureValue(evaluation.figures, "unseen_auc_reversed"), 0);
        QVERIFY(std::isfinite(figureValue(evaluation.figures, "unseen_normals_called_abnormal_volunteers")));
        VERIFY_CONTAINS(trainModel(m_task, both, &evaluation, {}, {}).card.figures.front().name,
                        "Each source left out");
    }

    void variedCopiesDifferAndKeepTheirClass() {
        Study own = study("recommended", {{"varied_copies", "2"}});
        const auto cohort = loadAbnormalCohort(own, {});
        for (const CohortRecording& recording : cohort->recordings) {
            QCOMPARE(recording.variedCopies.size(), 2);
            QVERIFY(!recording.variedCopies[0].slowed);
            QVERIFY(recording.variedCopies[0].epochs[0].fields != recording.epochs[0].fields);
        }
    }

    void thePublishedStretchStartsAtThreeMinutesOrElseInTheMiddle() {
        Study published = study("published");
        published.dataset.items.push_back({write("long", resting(30, 0, 195)), "long", "normal"});
        const auto cohort = loadAbnormalCohort(published, {});
        QCOMPARE(cohort->cases.list.front().seconds, 15);
        QCOMPARE(cohort->cases.list.back().seconds, 180);
        QCOMPARE(cohort->recordings.back().epochs.size(), 1);
        QCOMPARE(cohort->recordings.back().epochs[0].microvolts.rows(), 21);
        QCOMPARE(cohort->recordings.back().epochs[0].microvolts.cols(), 2500);
        VERIFY_CONTAINS(published.notes.join(' '), "12 of 13 recordings");
    }

    void aPublishedModelScoresEveryEpochOfAFileWithoutEars() {
        Study published = study("published", {{"classifier", "forest"}});
        const Model model = m_task.train(published, {});
        const AbnormalModel content = abnormalModelFromJson(model.content);
        QCOMPARE(content.groups.names(content.states.count()).size(), 8 * (8 + 4));
        const auto probability = [&](double slowing) {
            SimulationOptions options = resting(40, slowing);
            options.electrodes = tenTwentyElectrodes();
            const AnalysisResult result =
                runAnalyses(simulate(options).recording, {makeAbnormalAnalysis(model)}).front();
            return result.summary["epochs_scored"] == 4 ? result.summary["probability"].toDouble() : NAN;
        };
        QVERIFY(probability(0.8) > probability(0));
    }

    void thePublishedSweepsHaveTheThesesGrids() {
        const auto rowCount = [&](const QString& preset) {
            Study published = study(preset);
            const SweepPlan plan = m_task.planSweep(published, {});
            return plan.stages.size() * plan.stages[0].variants.size() *
                   std::max<std::size_t>(1, plan.testShares.size());
        };
        QCOMPARE(rowCount("published"), 3 * 2 * 3);
        QCOMPARE(rowCount("published-2"), 5 * 18 * (8 + 47) * 9);
    }

    void aSweepsRowEqualsItsEvaluation() {
        Study second = study("published-2", {{"sweep_prototypes", "kmedoids aahc"},
                                             {"sweep_k", "3 4"},
                                             {"sweep_classifiers", "bayes knn"},
                                             {"sweep_test_percents", "20"},
                                             {"prototypes", "aahc"},
                                             {"k", "4"},
                                             {"peaks", "30"}});
        const SweepResult sweep = runSweep(second, m_task.planSweep(second, {}), {.innerFolds = 0}, {});
        QCOMPARE(sweep.rows.size(), 8);
        QCOMPARE(sweep.rows.back().settings, QStringList({"aahc", "4", "knn", "0.2"}));
        const Evaluation evaluation = m_task.evaluate(second, {});
        for (const char* key : {"accuracy", "silhouette", "dunn"})
            COMPARE_NEAR(figureValue(sweep.rows.back().figures, key), figureValue(evaluation.figures, key),
                         1e-6);
    }

    void aReservoirModelRunsAsTheDetector() {
        Study reservoir = study("reservoir", {{"neurons", "30"}});
        const auto analysis = makeAbnormalAnalysis(m_task.train(reservoir, {}));
        const auto probability = [&](double slowing) {
            return runAnalyses(simulate(resting(41, slowing)).recording, {analysis})
                .front()
                .summary["probability"]
                .toDouble(NAN);
        };
        QCOMPARE(analysis->info().id, "abnormal");
        QVERIFY(probability(0.8) > probability(0));
    }

    void namesWhatIsWrong() {
        const auto problem = [&](const TaskOptions& options) {
            Study wrong = study("recommended", options);
            return test::errorOf([&] { m_task.evaluate(wrong, {}); });
        };
        VERIFY_CONTAINS(problem({{"features", "spectra+tea"}}), "\"tea\" is no group");
        VERIFY_CONTAINS(problem({{"band", "20-2"}}), "option band");
        VERIFY_CONTAINS(problem({{"stretch", "10-12"}}), "option stretch");
        VERIFY_CONTAINS(problem({{"per_class", "1"}}), "too few people");

        SimulationOptions sparse = resting(50, 0, 10);
        sparse.electrodes = QStringList{"Fp1", "Fp2", "C3", "C4", "O1", "O2"};
        Study withSparse = study("recommended");
        withSparse.dataset.items.push_back({write("sparse", sparse), "sparse", "normal"});
        QCOMPARE(loadAbnormalCohort(withSparse, {})->cases.count(), 12);
        VERIFY_CONTAINS(withSparse.dataset.skipped.back().reason, "6 good electrodes");
    }
};

NASION_TEST(AbnormalTaskTest)
#include "abnormal_task_test.moc"
