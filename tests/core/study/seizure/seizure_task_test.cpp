#include "core/analysis/finding_types.h"
#include "core/analysis/run_analyses.h"
#include "core/analysis/seizure/seizure_analysis.h"
#include "core/base/parallel.h"
#include "core/study/evaluation_output.h"
#include "core/study/seizure/clips.h"
#include "core/study/seizure/detector_fitting.h"
#include "core/study/seizure/event_scores.h"
#include "core/study/seizure/seizure_task.h"
#include "core/study/simulated_files.h"
#include "core/study/study_request.h"
#include "tests/core/study/held_out_scores.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

using namespace nasion;

class SeizureTaskTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    std::shared_ptr<const Task> m_task = makeSeizureTask();

    Study studyOf(const QString& preset, const TaskOptions& options = {}) const {
        return prepareStudy(m_task->info(), {.task = "seizure",
                                             .datasets = {m_folder.filePath("cohort")},
                                             .preset = preset,
                                             .options = options,
                                             .folds = 2});
    }

    Study quickDetector() const { return studyOf("recommended", {{"trees", "30"}, {"copies", "1"}}); }

    static std::vector<TimeSpan> spans(std::initializer_list<std::pair<double, double>> ends) {
        std::vector<TimeSpan> list;
        for (const auto& [from, to] : ends)
            list.push_back(TimeSpan::between(from, to));
        return list;
    }

    static bool findsAnUnseenSeizure(const Model& model) {
        const Simulation unseen = simulate(cohortMember({.seconds = 100, .seed = 9}, 1));
        const AnalysisResult result = runAnalyses(unseen.recording, {makeSeizureAnalysis(model)}).front();
        const double middle = unseen.eventsOfType("sz").front().span.centreSeconds();
        return result.track("seizure")->valueAt(middle) > 0.5 && result.track("seizure")->valueAt(90) < 0.5;
    }

private slots:
    void initTestCase() {
        writeCohort(m_folder.filePath("cohort"), {.people = 8, .seconds = 100, .rateHz = 128});
    }

    void scoresEventsByTheRulesOfSzcore() {
        // The third seizure counts as three, and the last two as one.
        const auto marked = spans({{100, 160}, {1000, 1030}, {2000, 2700}, {3000, 3020}, {3080, 3100}});
        const auto detected =
            spans({{60, 75}, {500, 510}, {560, 570}, {1095, 1110}, {2650, 2660}, {3150, 3155}, {3400, 3800}});
        const seizure::EventScores scores = seizure::scoreEvents(marked, detected);
        QCOMPARE(scores.seizures, 6);
        QCOMPARE(scores.found, 4);
        QCOMPARE(scores.falseEvents, 4);
        COMPARE_NEAR(scores.f1(), 8.0 / 14, 1e-12);
        QCOMPARE(seizure::scoreEventsStrictly(marked, detected).found, 1);
        QVERIFY(std::isnan(seizure::scoreEvents({}, detected).sensitivity()));
    }

    void aDistortedClipKeepsTrackOfItsSeconds() {
        const Recording recording =
            simulate({.seconds = 40, .scenes = {{{Scene::Kind::AbsenceSeizure, {20, 20}}}}}).recording;
        const auto seizures = spans({{20, 40}});
        Random random(3);
        for (int copy = 0; copy < 5; ++copy) {
            seizure::Clip clip = seizure::joinClips(seizure::readClip(recording, 1, seizures, {0, 15}),
                                                    seizure::readClip(recording, 2, seizures, {22, 15}));
            seizure::distortClip(clip, random);
            QCOMPARE(clip.pairs.sampleCount, 128 * clip.secondCount());
            const auto onset =
                std::ranges::find(clip.origins, 2, &seizure::Origin::item) - clip.origins.begin();
            QCOMPARE(clip.origins[onset].seizureSeconds, 20.0);
            const auto levelAt = [&](auto second) {
                return asMatrix(clip.pairs).middleCols(128 * second, 128).norm();
            };
            QVERIFY(levelAt(onset + 1) > 2 * levelAt(onset - 2));
        }
    }

    void copiesDrawOnTheirOwnPersonAlone() {
        Study study = quickDetector();
        for (int item = 0; item < 8; ++item)
            study.dataset.items[item].subject = QString::number(item / 2);
        bool joined = false;
        for (const ItemFeatures& rows : seizure::extractTrainingRows(study, {2, 1}, {})) {
            for (const float source : rows.matrices[seizure::OriginRows].col(seizure::OriginItem)) {
                QCOMPARE(int(source) / 2, rows.item / 2);
                joined = joined || int(source) != rows.item;
            }
        }
        QVERIFY(joined);
    }

    void theDetectorFindsPlantedSeizuresInUnseenPeople() {
        Study study = quickDetector();
        const Evaluation evaluation = m_task->evaluate(study, {});
        QCOMPARE(evaluation.cases.count(), 800);
        QVERIFY(figureValue(evaluation.figures, "auc") > 0.93);
        QCOMPARE(figureValue(evaluation.figures, "seizures"), 4.0);
        QCOMPARE(figureValue(evaluation.figures, "event_sensitivity"), 1.0);
        QVERIFY(figureValue(evaluation.figures, "seizure_free_flagged") < 0.05);
        QCOMPARE(evaluation.features.values.rows(), 800);
    }

    void marksOnQuietSignalGiveChance() {
        Study study = quickDetector();
        // The same quiet seconds are called a seizure in half of the people of each kind.
        for (int item = 0; item < 8; ++item) {
            study.dataset.items[item].events = {{{70, 30}, item % 4 < 2 ? "sz" : "other"}};
        }
        const Evaluation evaluation = m_task->evaluate(study, {});
        const Matrix heldOut = test::heldOutScores(evaluation);
        std::vector<int> labels;
        std::vector<float> scores;
        for (int index = 0; index < evaluation.cases.count(); ++index) {
            if (evaluation.cases.list[index].seconds >= 70) {
                labels.push_back(evaluation.cases.list[index].label);
                scores.push_back(heldOut(index, 1));
            }
        }
        QVERIFY(areaUnderRoc(labels, scores) < 0.8);
    }

    void trainingIsReproducible() {
        Study study = quickDetector();
        const Model model = m_task->train(study, {});
        QVERIFY(findsAnUnseenSeizure(model));
        study.cacheFolder.clear();
        setThreadCount(threadCount() == 1 ? 2 : 1);
        const Model again = m_task->train(study, {});
        setThreadCount(0);
        QCOMPARE(again.version(), model.version());
    }

    void thePublishedPresetFollowsTheThesis() {
        Study study = studyOf("published");
        const Evaluation evaluation = m_task->evaluate(study, {});
        QCOMPARE(evaluation.confusion.trueCount(0), evaluation.confusion.trueCount(1));
        QVERIFY(figureValue(evaluation.figures, "accuracy") > 0.7);
        QVERIFY(figureValue(evaluation.figures, "mixed_accuracy") > 0.7);
        QCOMPARE(evaluation.features.names.mid(2, 2), QStringList({"kurtosis", "component_1"}));
        QVERIFY(featureTest(evaluation, 0).p < 1e-6);
        QVERIFY(findsAnUnseenSeizure(m_task->train(study, {})));

        // A rotation moves no neighbour.
        Study plain = studyOf("published", {{"transform", "none"}});
        COMPARE_NEAR(figureValue(m_task->evaluate(plain, {}).figures, "accuracy"),
                     figureValue(evaluation.figures, "accuracy"), 0.01);
    }

    void theSweepCrossesFeaturesWithClassifiers() {
        Study study = studyOf("published", {{"feature_sets", "moments log detector"}});
        const SweepPlan plan = m_task->planSweep(study, {});
        QCOMPARE(plan.stages.size(), 3);
        for (const SweepStage& stage : plan.stages) {
            QCOMPARE(stage.variants.size(), 5);
            QCOMPARE(stage.variants, plan.stages.front().variants);
            const Fitter nearest = [&](const Training& training) {
                return stage.prepare(training)(1, training);
            };
            QVERIFY(figureValue(crossValidate(study, plan.cases, nearest, {}).figures, "auc") > 0.75);
        }
        Study wrong = studyOf("published", {{"feature_sets", "wavelets"}});
        VERIFY_CONTAINS(test::errorOf([&] { m_task->planSweep(wrong, {}); }), "wavelets");
    }

    void saysHowToMarkSeizuresWhenThereAreNone() {
        Study study = quickDetector();
        study.dataset.items = {study.dataset.items[0], study.dataset.items[2]};
        VERIFY_CONTAINS(test::errorOf([&] { m_task->train(study, {}); }), "_events.tsv");
    }
};

NASION_TEST(SeizureTaskTest)
#include "seizure_task_test.moc"
