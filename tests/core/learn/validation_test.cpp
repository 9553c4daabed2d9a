#include "core/base/random.h"
#include "core/learn/metrics.h"
#include "core/learn/splits.h"
#include "core/learn/statistics.h"
#include "tests/core/learn/reference.h"

#include <numeric>

using namespace nasion;

class ValidationTest : public QObject {
    Q_OBJECT

private slots:
    void foldsKeepPeopleWholeAndClassesEven() {
        std::vector<int> labels;
        std::vector<int> people;
        for (int person = 0; person < 30; ++person) {
            labels.insert(labels.end(), 4, person < 10 ? 1 : 0);
            people.insert(people.end(), 4, 7 * person);
        }
        const std::vector<Fold> folds = stratifiedFolds(labels, people, 5, 2, 1);
        QCOMPARE(folds.size(), 10);
        QVERIFY(folds[0].test != folds[5].test);
        std::vector<int> timesTested(labels.size());
        for (const Fold& fold : folds) {
            for (const int example : fold.test)
                ++timesTested[example];
        }
        QCOMPARE(timesTested, std::vector<int>(labels.size(), 2));
        for (const auto& some : {folds, stratifiedHoldouts(labels, people, 0.2, 3, 1)}) {
            for (const Fold& fold : some) {
                QCOMPARE(fold.train.size(), 96);
                QCOMPARE(std::ranges::count(pickValues(labels, fold.test), 1), 8);
                const std::vector<int> trained = pickValues(people, fold.train);
                for (const int person : pickValues(people, fold.test))
                    QCOMPARE(std::ranges::count(trained, person), 0);
            }
        }
    }

    void fewPeopleStillGiveUsableFolds() {
        const std::vector labels{0, 1, 1, 0, 0, 1};
        for (const Fold& fold : stratifiedFolds(labels, std::vector{0, 0, 0, 1, 1, 2}, 10, 1, 1))
            QVERIFY(!fold.test.empty() && !fold.train.empty());
        QCOMPARE(stratifiedHoldouts(labels, std::vector{0, 0, 0, 1, 1, 1}, 0.1, 1, 1)[0].test.size(), 3);
        QCOMPARE(stratifiedHoldouts(labels, {}, 0.9, 1, 1)[0].train.size(), 2);
        VERIFY_CONTAINS(test::errorOf([&] { stratifiedFolds(labels, std::vector(6, 3), 5, 1, 1); }),
                        "too few");
    }

    void metricsAreScikitLearns() {
        const QJsonObject data = test::learningReference("metrics");
        const auto truth = test::referenceValues<int>(data["truth"]);
        const Confusion confusion(truth, test::referenceValues<int>(data["decided"]), 3);
        QCOMPARE(confusion.accuracy(), data["accuracy"].toDouble());
        QCOMPARE(confusion.sensitivity(), data["recall"][1].toDouble());
        QCOMPARE(confusion.specificity(), data["specificity"].toDouble());
        QCOMPARE(confusion.positivePredictiveValue(), data["precision"][1].toDouble());
        QCOMPARE(confusion.negativePredictiveValue(), data["npv"].toDouble());
        QCOMPARE(confusion.macroF1(), finiteMean(test::referenceValues(data["f1"])));
        QCOMPARE(confusion.macroPrecision(), finiteMean(test::referenceValues(data["precision"])));
        QCOMPARE(confusion.macroRecall(), finiteMean(test::referenceValues(data["recall"])));

        const auto scores = test::referenceValues<float>(data["scores"]);
        QCOMPARE(areaUnderRoc(truth, scores), data["auc"].toDouble());
        const std::vector<RocPoint> curve = rocCurve(truth, scores);
        QCOMPARE(std::ssize(curve), data["true_rates"].toArray().size());
        for (int index = 0; index < std::ssize(curve); ++index) {
            COMPARE_NEAR(curve[index].falsePositiveRate, data["false_rates"][index].toDouble(), 1e-12);
            COMPARE_NEAR(curve[index].truePositiveRate, data["true_rates"][index].toDouble(), 1e-12);
        }
        const std::vector<float> sampled = sampleRoc(curve, 501);
        COMPARE_NEAR(std::reduce(sampled.begin(), sampled.end()) / 501, data["auc"].toDouble(), 0.003);
        QVERIFY(std::isnan(areaUnderRoc(truth, scores, 7)));
    }

    void undecidedCountsAsWrong() {
        const Confusion confusion(std::vector{0, 0, 1, 1}, std::vector{0, undecided, 1, undecided}, 2);
        for (const double figure : {confusion.accuracy(), confusion.sensitivity(), confusion.specificity(),
                                    confusion.positivePredictiveValue(), confusion.negativePredictiveValue()})
            QCOMPARE(figure, 0.5);
    }

    void theBootstrapDrawsPeopleNotExamples() {
        Random random(2);
        std::vector<double> own(100);
        std::ranges::generate(own, [&] { return random.normal(); });
        std::vector<int> people = indicesBelow(1000);
        for (int& person : people)
            person /= 10;
        const std::vector<double> values = pickValues(own, people);
        const Interval interval = bootstrapIntervals(people, [&](std::span<const int> drawn) {
            return std::vector{finiteMean(pickValues(values, drawn))};
        })[0];
        COMPARE_NEAR(interval.high - interval.low, 2 * 1.96 * finiteDeviation(own) / 10, 0.04);
    }

    void rankTestsAreScipys() {
        const QJsonObject data = test::learningReference("statistics");
        for (const auto& [name, run] :
             {std::pair("wilcoxon", &wilcoxonSignedRank), std::pair("mann_whitney", &mannWhitneyU)}) {
            QVERIFY(data[name].toArray().size() >= 2);
            for (const auto& entry : data[name].toArray()) {
                const QJsonObject sample = entry.toObject();
                const TestResult result =
                    run(test::referenceValues(sample["first"]), test::referenceValues(sample["second"]));
                COMPARE_NEAR(result.statistic, sample["statistic"].toDouble(), 1e-9);
                COMPARE_NEAR(result.p, sample["p"].toDouble(), 1e-9);
            }
            QCOMPARE(run(std::vector(5, 1.0), std::vector(5, 1.0)).p, 1);
        }
    }

    void friedmanAndNemenyiAreScipys() {
        const QJsonObject data = test::learningReference("statistics")["friedman"].toObject();
        std::vector<std::vector<double>> scores;
        for (const auto& method : data["scores"].toArray())
            scores.push_back(test::referenceValues(method));
        const FriedmanResult result = friedmanTest(scores);
        COMPARE_NEAR(result.test.statistic, data["statistic"].toDouble(), 1e-9);
        COMPARE_NEAR(result.test.p, data["p"].toDouble(), 1e-9);
        COMPARE_NEAR(result.meanRanks[3], data["ranks"][3].toDouble(), 1e-9);
        COMPARE_NEAR(result.criticalDifference, data["critical_difference"].toDouble(), 1e-6);
        COMPARE_NEAR(nemenyiP(result, 0, 3), data["nemenyi_0_3"].toDouble(), 1e-6);
        QCOMPARE(friedmanTest({{1, 2}, {1, 2}}).test.p, 1);
        QCOMPARE(holmAdjusted(std::vector{0.25, 0.0625, 0.375}), (std::vector{0.5, 0.1875, 0.5}));
    }
};

NASION_TEST(ValidationTest)
#include "validation_test.moc"
