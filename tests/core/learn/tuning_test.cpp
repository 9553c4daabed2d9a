#include "core/base/random.h"
#include "core/learn/decompositions.h"
#include "core/learn/gaussian_process.h"
#include "core/learn/preprocessing.h"
#include "core/learn/search.h"
#include "core/learn/tsne.h"
#include "core/learn/tuning.h"
#include "tests/core/learn/reference.h"

#include <numeric>

using namespace nasion;

class TuningTest : public QObject {
    Q_OBJECT

    const QJsonObject m_expected = test::learningReference("steps");
    const Examples m_examples = test::referenceExamples("three");

private slots:
    void principalAxesAreScikitLearns() {
        const PrincipalAxes principal = principalAxes(m_examples.features, 3);
        const Matrix axes = test::referenceMatrix(m_expected["pca_axes"]);
        for (int axis = 0; axis < 3; ++axis) {
            COMPARE_NEAR(principal.variances[axis], m_expected["pca_variances"][axis].toDouble(), 1e-4);
            COMPARE_NEAR(std::abs(principal.axes.row(axis).dot(axes.row(axis))), 1, 1e-4);
        }
    }

    void whitensFewRowsOfManyFeatures() {
        const Matrix wide = m_examples.features.transpose();
        const Matrix whitened = Preprocessing::fit(wide, ClassifierSpec::parse("knn:whiten")).apply(wide);
        QCOMPARE(whitened.cols(), 4);
        const Matrix columns = whitened.transpose();
        QVERIFY((rowProducts(columns, columns) / 4).isIdentity(1e-3F));
    }

    void theLogIgnoresUnitsAndKeepsSigns() {
        const ClassifierSpec spec = ClassifierSpec::parse("knn:log");
        const Matrix scaled = m_examples.features * 1e6F;
        const Matrix logs = Preprocessing::fit(scaled, spec).apply(scaled);
        QVERIFY(
            logs.isApprox(Preprocessing::fit(m_examples.features, spec).apply(m_examples.features), 1e-5F));
        const Matrix far = Preprocessing::fit(scaled, spec).apply(Matrix::Constant(1, 5, -1e9F));
        const Matrix farther = Preprocessing::fit(scaled, spec).apply(Matrix::Constant(1, 5, -1e10F));
        COMPARE_NEAR(farther(0, 0) - far(0, 0), -std::log(10), 1e-4);
    }

    void gridSearchAndSelectionChooseAsScikitLearn() {
        const ClassifierSpec tuned =
            tuneClassifier(ClassifierSpec::parse("knn:tune=grid,tune_folds=90"), m_examples, 1);
        QCOMPARE(tuned.integer("k"), m_expected["grid_k"].toInt());
        std::vector<int> selected =
            selectFeatures(ClassifierSpec::parse("bayes:tune_folds=90"), m_examples, 2, 1);
        std::ranges::sort(selected);
        QCOMPARE(selected, test::referenceValues<int>(m_expected["selected"]));
    }

    void theGaussianProcessIsScikitLearns() {
        const QJsonObject data = test::learningReference("process");
        std::vector<std::vector<double>> points;
        for (const auto& point : data["points"].toArray())
            points.push_back(test::referenceValues(point));
        const GaussianProcess process(points, test::referenceValues(data["values"]), 0.4, 0.01);
        const auto prediction = process.predict(std::array{0.3, 0.6});
        COMPARE_NEAR(prediction.mean, data["mean"].toDouble(), 1e-8);
        COMPARE_NEAR(prediction.deviation, data["deviation"].toDouble(), 1e-8);
        COMPARE_NEAR(process.logLikelihood(), data["log_likelihood"].toDouble(), 1e-7);
    }

    void bayesianSearchFindsAMinimumThatChanceWouldMiss() {
        for (int seed = 0; seed < 4; ++seed) {
            int calls = 0;
            const auto bowl = [&](std::span<const double> point) {
                ++calls;
                return std::pow(point[0] - 0.7, 2) + std::pow(point[1] - 0.2, 2);
            };
            // Thirty random points come this close once in twelve tries.
            QVERIFY(bayesianSearch(2, bowl, 30, seed).value < 0.03 * 0.03);
            QCOMPARE(calls, 30);
        }
    }

    void tuningAndSelectionRescueAPoorDefault() {
        Random random(3);
        Examples rings{Matrix(240, 4), {}};
        for (float& value : std::span(rings.features.data(), rings.features.size()))
            value = float(random.normal());
        for (int row = 0; row < 240; ++row)
            rings.labels.push_back(std::abs(rings.features(row, 2)) > 0.7 ? 1 : 0);
        rings.features.col(0) *= 30;
        const Examples train = rings.subset(indicesBelow(120));
        const auto unseenAccuracy = [&](const char* spec) {
            const auto fitted = fitClassifier(ClassifierSpec::parse(spec), train);
            const auto decided = bestClasses(loadClassifier(fitted->save(), 4, 2)->scores(rings.features));
            return std::inner_product(decided.begin() + 120, decided.end(), rings.labels.begin() + 120, 0.0,
                                      std::plus(), std::equal_to()) /
                   120;
        };
        QVERIFY(unseenAccuracy("knn") < 0.7);
        QVERIFY(unseenAccuracy("knn:select=3") > 0.9);
        QVERIFY(unseenAccuracy("svm:scale=standard,kernel=linear") < 0.7);
        QVERIFY(unseenAccuracy("svm:scale=standard,tune=bayes,tune_folds=3") > 0.85);
    }

    void tsneReachesScikitLearnsDivergence() {
        const Embedding embedding = tsne(m_examples.features, {.perplexity = 10});
        COMPARE_NEAR(embedding.divergence, m_expected["tsne_divergence"].toDouble(), 0.08);
        QVERIFY(tsne(Matrix::Ones(3, 1)).points.allFinite());
    }
};

NASION_TEST(TuningTest)
#include "tuning_test.moc"
