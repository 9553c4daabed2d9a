#include "core/base/json.h"
#include "core/study/evaluation_output.h"
#include "core/study/study_request.h"
#include "core/study/training.h"
#include "tests/core/study/held_out_scores.h"
#include "tests/core/study/planted_study.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

using namespace nasion;

namespace {

/// Its model is the number of recordings that it was given.
struct CountingTask : Task {
    TaskInfo info() const override {
        return {"planted",
                "Planted",
                {},
                {{"recommended", {}, {}}, {"published", {}, {}, {{"k", "8"}}, Validation::holdouts(0.1, 10)}},
                {{"k", "k", "4"}, {"method", "Method", "a", {}, {"a", "b"}}}};
    }
    Model train(Study& study, const Progress& /*progress*/) const override {
        return {"planted", {}, {{"recordings", int(study.dataset.items.size())}}};
    }
    Evaluation evaluate(Study& /*study*/, const Progress& /*progress*/) const override { throw Cancelled(); }
    SweepPlan planSweep(Study& /*study*/, const Progress& /*progress*/) const override { throw Cancelled(); }
};

} // namespace

class EvaluationTest : public QObject {
    Q_OBJECT

private slots:
    void findsAPlantedDifference() {
        test::PlantedStudy planted(80, 3, 2);
        planted.study.validation.repeats = 2;
        Evaluation evaluation = planted.evaluate("logistic");
        QCOMPARE(evaluation.validation, "2 × 5-fold cross-validation, by person");
        // Two unit Gaussians two apart have an AUC of 0.92.
        const Interval interval = evaluation.figures.front().interval.value_or(Interval());
        QVERIFY(interval.low > 0.75 && interval.low < 0.92 && interval.high > 0.92 && interval.high < 1);
        QCOMPARE(evaluation.confusion.total(), 480);
        QVERIFY(test::heldOutScores(evaluation).allFinite());

        evaluation.features = {{"a", "b", "c", "d"}, planted.features};
        const QJsonValue json = evaluationToJson(planted.study, evaluation);
        QCOMPARE(json["figures"]["accuracy"].toDouble(), evaluation.confusion.accuracy());
        QCOMPARE(json["classes"][1]["people"].toInt(), 40);
        QVERIFY(json["feature_tests"][0]["p"].toDouble(1) < 1e-10);
        QVERIFY(json["fold_sd"]["auc"].toDouble() > 0);
    }

    void unrelatedLabelsGiveChanceWhateverIsFitted_data() {
        QTest::addColumn<QString>("spec");
        for (const char* spec :
             {"knn:k=1", "knn:select=3,tune_folds=3", "svm:scale=standard,pca=5,tune=grid,tune_folds=2"})
            QTest::newRow(spec) << spec;
    }

    void unrelatedLabelsGiveChanceWhateverIsFitted() {
        QFETCH(QString, spec);
        std::vector<double> accuracies;
        for (int seed = 1; seed <= 4; ++seed)
            accuracies.push_back(test::PlantedStudy(40, 2, 0, 30, seed).evaluate(spec).confusion.accuracy());
        COMPARE_NEAR(finiteMean(accuracies), 0.5, 0.1);
    }

    void aMixedSplitFlattersAndSaysSo() {
        test::PlantedStudy planted(40, 5, 0);
        planted.study.validation.mixed = true;
        const Evaluation evaluation = planted.evaluate("knn:k=1");
        QVERIFY(evaluation.confusion.accuracy() > 0.95);
        VERIFY_CONTAINS(evaluation.validation, "MIXED");
    }

    void anOwnSplitIsKeptInValidationAndTraining() {
        test::PlantedStudy planted(20, 1, 3);
        std::vector<DatasetItem>& items = planted.study.dataset.items;
        for (int person = 14; person < 20; ++person)
            items[person].split = DatasetSplit::eval;
        items[0].subject = items[14].subject;
        const Evaluation evaluation = planted.evaluate("bayes");
        QCOMPARE(evaluation.folds.size(), 1);
        QCOMPARE(evaluation.folds[0].fold.test, (std::vector{14, 15, 16, 17, 18, 19}));
        QCOMPARE(evaluation.folds[0].fold.train.front(), 1);

        const Model model =
            trainModel(CountingTask(), planted.study, &evaluation, {{"limits", "Planted."}}, {});
        QCOMPARE(model.content["recordings"].toInt(), 13);
        VERIFY_CONTAINS(model.card.trainingData, "13 recordings of 13 people (6 normal, 7 abnormal)");
        VERIFY_CONTAINS(model.card.validation, "own training and evaluation split");
        QCOMPARE(model.card.figures.front().name, "AUC");
        QCOMPARE(model.card.limits, QStringList{"Planted."});
    }

    void aCardAccountsForEveryRecording() {
        const auto cardOf = [](std::vector<DatasetItem> items) {
            Study study{"planted", {}, {"ward", {}, std::move(items)}};
            return trainModel(CountingTask(), study, nullptr, {}, {}).card.trainingData;
        };
        QCOMPARE(cardOf({{"a.edf", "a", "normal"}, {"b.edf", "b"}, {"c.edf", "b"}}),
                 "ward: 3 recordings of 2 people (1 normal, 2 without a label).");
        QCOMPARE(cardOf({{"a.edf", "a"}, {"b.edf", "a"}}), "ward: 2 recordings of 1 person.");
        QCOMPARE(cardOf({{"a.edf", "a"}}), "ward: 1 recording of 1 person.");
    }

    void tooLittleDataIsExplained() {
        VERIFY_CONTAINS(test::errorOf([] { test::PlantedStudy(1, 9, 1).evaluate("knn"); }),
                        "one class only (normal)");
        VERIFY_CONTAINS(test::errorOf([] { test::PlantedStudy(3, 9, 1).evaluate("knn"); }),
                        "too few people: only one has the class \"abnormal\"");
        VERIFY_CONTAINS(test::PlantedStudy(4, 9, 1).evaluate("knn").validation, "4-fold");
    }

    void theUserOverridesTheRecipeWhichOverridesThePreset() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("recipe.json");
        writeJsonFile(path, {"nasion-recipe"},
                      {{"task", "planted"},
                       {"preset", "published"},
                       {"datasets", QJsonArray{"a", "b"}},
                       {"seed", 7},
                       {"options", QJsonObject{{"method", "b"}}}});
        const TaskInfo task = CountingTask().info();
        const StudyRequest request = withRecipe({.task = "planted", .datasets = {"root"}, .seed = 9}, path);
        QCOMPARE(request.datasets, (QStringList{"root/a", "root/b"}));
        const Study study = resolveRequest(task, request);
        QCOMPARE(study.options, (TaskOptions{{"k", "8"}, {"method", "b"}}));
        QCOMPARE(study.seed, 9);
        QCOMPARE(study.validation.repeats, 10);
        VERIFY_CONTAINS(test::errorOf([&] { withRecipe({"coma"}, path); }), "for the task planted");
        VERIFY_CONTAINS(test::errorOf([&] {
                            resolveRequest(task, {"planted", {}, "best"});
                        }),
                        "recommended, published");
        VERIFY_CONTAINS(test::errorOf([&] {
                            resolveRequest(task, {"planted", {}, {}, {{"method", "c"}}});
                        }),
                        "a, b");
    }

    void aSettingOfASweepBecomesOptions() {
        const Task& coma = findTask("coma");
        QCOMPARE(coma.optionsOfSetting("grid", "7"), (TaskOptions{{"grid", "7"}}));
        QCOMPARE(coma.optionsOfSetting("model", "esn"), (TaskOptions{{"stretch_model", "esn"}}));

        QVERIFY(findTask("abnormal").optionsOfSetting("k", "-").isEmpty());
        QCOMPARE(findTask("spike").optionsOfSetting("size", "15x15"), (TaskOptions{{"size", "15"}}));

        const Task& seizure = findTask("seizure");
        QCOMPARE(seizure.optionsOfSetting("features", "detector"), (TaskOptions{{"features", "detector"}}));
        QCOMPARE(seizure.optionsOfSetting("features", "moments"),
                 (TaskOptions{{"features", "moments"}, {"transform", "none"}}));
        QCOMPARE(seizure.optionsOfSetting("features", "log"),
                 (TaskOptions{{"features", "moments"}, {"transform", "log"}}));
    }

    void listOptionsTakeRangesAndClassifiers() {
        Study study{"planted", {}, {}, {{"k", "2-4, 8"}, {"with", "knn:k=1,p=2 opf:distance=all"}}};
        QCOMPARE(study.integerListOption("k", 2, 19), (std::vector{2, 3, 4, 8}));
        VERIFY_CONTAINS(test::errorOf([&] { study.integerListOption("k", 2, 5); }), "\"8\"");
        QCOMPARE(classifierListOption(study, "with").size(), 48);
    }
};

NASION_TEST(EvaluationTest)
#include "evaluation_test.moc"
