#include "core/base/random.h"
#include "core/learn/som/labelled_som.h"
#include "core/learn/som/som_kernels.h"
#include "core/learn/som/som_training.h"
#include "tests/support/instruction_sets.h"
#include "tests/support/test.h"

#include <QJsonArray>

using namespace nasion;

namespace {

/// Pattern i is of class i % 3, and lies near that axis.
Matrix somClusters(int count, std::uint64_t seed, std::vector<int>& classes) {
    Random random(seed);
    Matrix patterns(count, 21);
    classes.clear();
    for (int row = 0; row < count; ++row) {
        classes.push_back(row % 3);
        for (int column = 0; column < patterns.cols(); ++column)
            patterns(row, column) = float(random.normal(column == row % 3 ? 1 : 0, 0.08));
    }
    scaleRowsToUnitLength(patterns);
    return patterns;
}

/// Its four neurons point along the four axes.
LabelledSom axisSom() {
    const std::vector<SomMatch> matches{{0}, {0}, {1}, {2}, {2}, {2}, {2}};
    const std::vector<int> classes{1, 1, 0, 0, 0, 0, 1};
    return labelSom({{2}, Matrix::Identity(4, 4)}, matches, classes, 2);
}

} // namespace

class SomTest : public QObject {
    Q_OBJECT

private slots:
    void kernelsMatchThePlainOnes() {
        test::forEachInstructionSet([&] {
            Random random(3);
            for (const int size : {3, 37, 128}) {
                std::vector<float> weights(7 * size), pattern(size), fast(7), plain(7);
                std::ranges::generate(weights, [&] { return float(random.normal()); });
                std::ranges::generate(pattern, [&] { return float(random.normal()); });
                neuronProducts(weights.data(), pattern, fast);
                neuronProductsPlain(weights.data(), pattern, plain);
                for (int neuron = 0; neuron < 7; ++neuron)
                    COMPARE_NEAR(fast[neuron], plain[neuron], 1e-4);
                std::vector<float> copy = weights;
                COMPARE_NEAR(blendNeuron(weights.data(), pattern, 0.7F, 0.3F),
                             blendNeuronPlain(copy.data(), pattern, 0.7F, 0.3F), 1e-3);
                for (std::size_t index = 0; index < copy.size(); ++index)
                    COMPARE_NEAR(weights[index], copy[index], 1e-6);
            }
        });
    }

    void neighbourhoodsAndSchedulesFollowTheThesis() {
        using enum SomNeighbourhood;
        QCOMPARE(neighbourhoodWeight(Discrete, 2, 2), 1.0);
        QCOMPARE(neighbourhoodWeight(Discrete, 2.1, 2), 0.0);
        COMPARE_NEAR(neighbourhoodWeight(Gaussian, 2, 2), 0.60653, 1e-5);
        COMPARE_NEAR(neighbourhoodWeight(MexicanHat, 4, 2), -0.40601, 1e-5);
        QCOMPARE(neighbourhoodWeight(FrenchHat, 1, 2), 1.0);
        QCOMPARE(neighbourhoodWeight(FrenchHat, 5, 2), -1.0 / 3);
        QCOMPARE(neighbourhoodWeight(FrenchHat, 7, 2), 0.0);
        const SomSettings settings;
        QCOMPARE(settings.rateAt(0), 0.5);
        COMPARE_NEAR(settings.rateAt(50), std::sqrt(0.5 * 0.01), 1e-9);
        QCOMPARE(settings.rateAt(700), 0.01);
        QCOMPARE(settings.radiusAt(0), 15.0);
        QCOMPARE(SomGrid{5}.neighbours(12).size(), 8U);
        QCOMPARE((SomGrid{5, SomLattice::Hexagonal}.neighbours(12)), (std::vector{6, 7, 11, 13, 16, 17}));
    }

    void separatesPlantedClusters() {
        std::vector<int> classes;
        const Matrix unseen = somClusters(150, 2, classes);
        const Matrix patterns = somClusters(150, 1, classes);
        for (const SomLattice lattice : {SomLattice::Rectangular, SomLattice::Hexagonal}) {
            for (int shape = 0; shape < 4; ++shape) {
                const SomTraining trained = trainSom(patterns, {{10, lattice}, SomNeighbourhood(shape), 40});
                const LabelledSom map = labelSom(trained.som, trained.matches, classes, 3);
                QCOMPARE(testSom(map, unseen, classes, 1).efficiency(), 1.0);
                COMPARE_NEAR(trained.som.weights.rowwise().norm().maxCoeff(), 1, 1e-5);
                QVERIFY(trained.errors.back().quantisation < 0.5);
            }
        }
    }

    void hatsKeepTheMapAmongThePatterns() {
        std::vector<int> classes;
        Matrix alike = somClusters(400, 1, classes);
        alike.leftCols(3).setConstant(0.2F);
        scaleRowsToUnitLength(alike);
        for (const SomNeighbourhood hat : {SomNeighbourhood::MexicanHat, SomNeighbourhood::FrenchHat}) {
            const SomTraining trained = trainSom(alike, {{8}, hat, 60});
            const LabelledSom map = labelSom(trained.som, trained.matches, classes, 3);
            const auto active = (map.hits.rowwise().sum().array() > 0).count();
            QVERIFY2(active >= 48, qPrintable(QString::number(active)));
        }
    }

    void unfoldsOverASheetAndStopsAtTheWantedError() {
        Random random(5);
        Matrix sheet(400, 3);
        for (int row = 0; row < sheet.rows(); ++row)
            sheet.row(row) << float(random.uniform(-0.3, 0.3)), float(random.uniform(-0.3, 0.3)), 1;
        scaleRowsToUnitLength(sheet);
        SomSettings settings{.grid = {6}, .neighbourhood = SomNeighbourhood::Gaussian, .epochs = 60};
        settings.lastRadius = 1;
        const SomTraining stopped = trainSom(sheet, settings);
        QVERIFY(stopped.reachedError);
        QVERIFY(std::ssize(stopped.errors) > settings.orderingEpochs() && stopped.errors.size() < 60);
        QCOMPARE(somErrors(settings.grid, matchPatterns(stopped.som, sheet)).topographic, 0.0);
        QVERIFY(trainSom(sheet, settings).som.weights == stopped.som.weights);

        settings.stopAtError = -1;
        int epochs = 0;
        QVERIFY(!trainSom(sheet, settings, {}, [&](const SomTraining&) { ++epochs; }).reachedError);
        QCOMPARE(epochs, 60);
        settings.epochs = 10001;
        VERIFY_CONTAINS(test::errorOf([&] { trainSom(sheet, settings); }), "10000 epochs");
    }

    void measuresErrorsAndBorders() {
        const SomErrors errors = somErrors({3}, std::vector<SomMatch>{{0, 4, 0.2F}, {0, 2, 0.4F}});
        QCOMPARE(errors.topographic, 0.5);
        COMPARE_NEAR(errors.quantisation, 0.3, 1e-6);
        COMPARE_NEAR(uMatrix(axisSom().som)[0], std::sqrt(2), 1e-6);
    }

    void labelsNeuronsAndCountsUncertainAsWrong() {
        LabelledSom map = axisSom();
        QCOMPARE((std::vector{map.label(0), map.label(1), map.label(2), map.label(3)}),
                 (std::vector{1, 0, heterogeneousNeuron, inactiveNeuron}));
        QCOMPARE(map.decidingNeuron(std::vector{0.0F, 0.6F, 0.0F, 0.8F}), 1);
        const Contingency table = testSom(map, Matrix::Identity(3, 4), std::vector{1, 0, 0}, 1);
        QCOMPARE(table.uncertain, 1);
        QCOMPARE(table.sensitivity(), 1.0);
        QCOMPARE(table.specificity(), 0.5);
        QCOMPARE(table.positivePredictiveValue(), 0.5);
        QCOMPARE(table.negativePredictiveValue(), 1.0);
        map.purity = 0.75;
        QCOMPARE(map.label(2), 0);
    }

    void survivesSavingAndRefusesDamage() {
        LabelledSom map = axisSom();
        map.relabelled[3] = 1;
        QJsonObject json = labelledSomToJson(map);
        const LabelledSom loaded = labelledSomFromJson(json, 4, 2);
        QVERIFY(loaded.som.weights == map.som.weights && loaded.hits == map.hits);
        QCOMPARE(loaded.label(3), 1);
        VERIFY_CONTAINS(test::errorOf([&] { labelledSomFromJson(json, 5, 2); }), "weights");
        json["relabelled"] = QJsonArray{QJsonObject{{"neuron", 4}, {"label", 0}}};
        VERIFY_CONTAINS(test::errorOf([&] { labelledSomFromJson(json, 4, 2); }), "neuron");
    }
};

NASION_TEST(SomTest)
#include "som_test.moc"
