#include "core/base/json.h"
#include "core/base/parallel.h"
#include "core/learn/classifier_kind.h"
#include "core/learn/distances.h"
#include "tests/core/learn/reference.h"

using namespace nasion;

class ClassifierTest : public QObject {
    Q_OBJECT

    static ClassifierPointer fit(const QString& spec, const Examples& examples) {
        return fitClassifier(ClassifierSpec::parse(spec), examples);
    }

    static void addEveryKind() {
        QTest::addColumn<QString>("kind");
        for (const ClassifierKind& kind : classifierKinds())
            QTest::newRow(qPrintable(kind.name)) << kind.name;
    }

private slots:
    void agreesWithItsPeer_data() {
        QTest::addColumn<QString>("part");
        QTest::addColumn<QString>("spec");
        for (const QString part : {"two", "three", "wide"}) {
            for (const QString& spec : test::learningReference(part)["scores"].toObject().keys())
                QTest::newRow(qPrintable(part + ' ' + spec)) << part << spec;
        }
    }

    void agreesWithItsPeer() {
        QFETCH(QString, part);
        QFETCH(QString, spec);
        const QJsonObject data = test::learningReference(part);
        const Matrix scores =
            fit(spec, test::referenceExamples(part))->scores(test::referenceMatrix(data["test"]));
        const Matrix gaps = (scores - test::referenceMatrix(data["scores"][spec])).cwiseAbs();
        if (QStringList{"forest", "boosting", "mlp"}.contains(spec.section(':', 0, 0)))
            COMPARE_NEAR(gaps.mean(), 0, 0.06);
        else
            COMPARE_NEAR(gaps.maxCoeff(), 0, 0.002);
    }

    void opfFollowsItsDefinition() {
        for (const QString part : {"two", "three", "wide"}) {
            const QJsonObject data = test::learningReference(part);
            const auto opf = fit("opf:distance=euclidean", test::referenceExamples(part));
            QCOMPARE(bestClasses(opf->scores(test::referenceMatrix(data["test"]))),
                     test::referenceValues<int>(data["opf"]));
        }
    }

    void everyDistanceHasItsValueAndServesOpf() {
        const QJsonObject data = test::learningReference("distances");
        const QJsonObject expected = data["values"].toObject();
        QCOMPARE(distanceNames().size(), 47);
        QCOMPARE(distanceNames(), expected.keys());
        Examples examples = test::referenceExamples("three");
        examples.features.row(0).setZero();
        for (const QString& name : distanceNames()) {
            const double value = findDistance(name)->between(test::referenceValues<float>(data["x"]),
                                                             test::referenceValues<float>(data["y"]));
            QVERIFY2(std::abs(value / expected[name].toDouble() - 1) < 1e-4, qPrintable(name));
            const auto opf = loadClassifier(fit("opf:distance=" + name, examples)->save(), 5, 3);
            QVERIFY2(opf->scores(examples.features).minCoeff() >= 0, qPrintable(name));
        }
    }

    void scoresTheSameAfterLoadingAndOnAnyThreadCount_data() { addEveryKind(); }
    void scoresTheSameAfterLoadingAndOnAnyThreadCount() {
        QFETCH(QString, kind);
        Examples examples = test::referenceExamples("three");
        examples.features(3, 1) = NAN;
        examples.features(7, 2) = INFINITY;
        const QString spec = kind + ":log,scale=standard,balance";
        setThreadCount(1);
        const auto fitted = fit(spec, examples);
        setThreadCount(3);
        QCOMPARE(fit(spec, examples)->save(), fitted->save());
        setThreadCount(0);
        const QJsonObject stored = QJsonDocument::fromJson(QJsonDocument(fitted->save()).toJson()).object();
        const Matrix scores = fitted->scores(examples.features);
        QVERIFY(loadClassifier(stored, 5, 3)->scores(examples.features) == scores);
        COMPARE_NEAR(scores.sum(), examples.count(), 1e-3);
        VERIFY_CONTAINS(test::errorOf([&] { loadClassifier(stored, 6, 3); }), "made for 5 features");
    }

    void damageIsRefusedOrHarmless_data() { addEveryKind(); }
    void damageIsRefusedOrHarmless() {
        QFETCH(QString, kind);
        const Examples examples = test::referenceExamples("two");
        const QJsonObject saved = fit(kind, examples)->save();
        const QJsonObject model = saved["model"].toObject();
        int refused = 0;
        for (const QString& key : model.keys()) {
            const std::size_t size = unpackFloats(model[key]).size();
            for (const QJsonValue& damage :
                 {QJsonValue(), QJsonValue("AAAA"), QJsonValue(packFloats(std::vector(size, 0.0F))),
                  QJsonValue(packFloats(std::vector(size, 9e6F))),
                  QJsonValue(packFloats(std::vector(size, NAN)))}) {
                QJsonObject changed = model;
                changed[key] = damage;
                QJsonObject whole = saved;
                whole["model"] = changed;
                Matrix scores;
                if (test::errorOf([&] {
                        scores = loadClassifier(whole, 5, 2)->scores(examples.features);
                    }).isEmpty())
                    QVERIFY(scores.allFinite());
                else
                    ++refused;
            }
        }
        QVERIFY(refused >= 2);
    }

    void weightsMoveTheDecision() {
        Examples examples = test::referenceExamples("two");
        const Matrix unseen = test::referenceMatrix(test::learningReference("two")["test"]);
        Examples weighted = examples;
        for (const int label : examples.labels)
            weighted.weights.push_back(label == 1 ? 10 : 1);
        for (const char* spec : {"svm", "logistic", "knn", "tree:depth=2", "forest:depth=2",
                                 "boosting:depth=1", "xgboost:depth=1", "bayes", "qda", "mlp"})
            QVERIFY2(fit(spec, weighted)->scores(unseen).col(1).mean() >
                         fit(spec, examples)->scores(unseen).col(1).mean() + 0.03,
                     spec);
    }

    void treesLearnFromWhatIsMissing() {
        Examples examples = test::referenceExamples("two");
        for (int row = 0; row < examples.count(); ++row)
            examples.features(row, 0) = examples.labels[row] == 1 ? NAN : examples.features(row, 0);
        QCOMPARE(bestClasses(fit("xgboost:depth=1,trees=3", examples)->scores(examples.features)),
                 examples.labels);
    }

    void aClassWithNoExampleScoresZero_data() { addEveryKind(); }
    void aClassWithNoExampleScoresZero() {
        QFETCH(QString, kind);
        Examples examples = test::referenceExamples("three");
        std::ranges::replace(examples.labels, 1, 2);
        QCOMPARE(fit(kind, examples)->scores(examples.features).col(1).maxCoeff(), 0);
        std::ranges::replace(examples.labels, 0, 2);
        QCOMPARE(
            loadClassifier(fit(kind, examples)->save(), 5, 3)->scores(examples.features).col(2).minCoeff(),
            1);
    }

    void constantFeaturesGiveFiniteScores_data() { addEveryKind(); }
    void constantFeaturesGiveFiniteScores() {
        QFETCH(QString, kind);
        const Examples examples{Matrix::Ones(6, 3), {0, 1, 0, 1, 0, 1}};
        for (const char* steps : {"", ":log,scale=standard,pca=2,whiten"})
            QVERIFY(loadClassifier(fit(kind + steps, examples)->save(), 3, 2)
                        ->scores(examples.features)
                        .allFinite());
    }

    void specsNameTheirMistakes() {
        const ClassifierSpec spec = ClassifierSpec::parse("SVM: kernel=linear, C=256, balance");
        QCOMPARE(spec.text(), "svm:balance=true,c=256,kernel=linear");
        QVERIFY(ClassifierSpec::parse(spec.text()) == spec);
        VERIFY_CONTAINS(test::errorOf([] { ClassifierSpec::parse("magic"); }), "forest");
        VERIFY_CONTAINS(test::errorOf([] { ClassifierSpec::parse("knn:c=1"); }), "no parameter \"c\"");
        VERIFY_CONTAINS(test::errorOf([] { ClassifierSpec::parse("knn:k=1.5"); }), "whole number");
        VERIFY_CONTAINS(test::errorOf([] { ClassifierSpec::parse("svm:c=nan"); }), "a number");
        VERIFY_CONTAINS(test::errorOf([] { ClassifierSpec::parse("svm:kernel=cubic"); }),
                        "rbf, linear, poly");
    }
};

NASION_TEST(ClassifierTest)
#include "classifier_test.moc"
