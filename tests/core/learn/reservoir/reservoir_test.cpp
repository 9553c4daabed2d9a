#include "core/learn/reservoir/echo_state.h"
#include "tests/support/instruction_sets.h"
#include "tests/support/test.h"

#include <QJsonArray>

using namespace nasion;

class ReservoirTest : public QObject {
    Q_OBJECT

    static Reservoir published(ReservoirTopology topology, int inputs = 4, std::uint64_t seed = 1) {
        Random random(seed);
        return makeReservoir(inputs, {.topology = topology}, random);
    }

    static Matrix noise(int rows, int columns, Random& random) {
        return Matrix::NullaryExpr(rows, columns, [&] { return float(random.uniform(-1, 1)); });
    }

    /// The thesis's equations on one series, a row of `inputs` for each step.
    static Matrix statesOf(const Reservoir& reservoir, const Matrix& inputs) {
        Matrix states = Matrix::Zero(inputs.rows() + 1, reservoir.neurons);
        for (int step = 0; step < inputs.rows(); ++step) {
            const float* weight = reservoir.inputWeights.data();
            for (int neuron = 0; neuron < reservoir.neurons; ++neuron) {
                double sum = *weight++;
                for (const float input : rowSpan(inputs, step))
                    sum += *weight++ * input;
                for (int link = reservoir.firstLink[neuron]; link < reservoir.firstLink[neuron + 1]; ++link)
                    sum += reservoir.linkWeights[link] * states(step, reservoir.linkSources[link]);
                states(step + 1, neuron) = float(0.7 * states(step, neuron) + 0.3 * std::tanh(sum));
            }
        }
        return states.bottomRows(inputs.rows());
    }

    static std::vector<float> expectedFeatures(const EchoStateNetwork& network, const float* example) {
        const auto pieces = [&](int series) { return Matrix(Matrix::Map(example + series * 12, 4, 3)); };
        const auto join = [](const Matrix& left, const Matrix& right) {
            return Matrix((Matrix(4, left.cols() + right.cols()) << left, right).finished());
        };
        const auto run = [&](int index, const Matrix& in) {
            return statesOf(network.reservoirs.at(index), in);
        };
        std::vector<Matrix> read;
        switch (network.layout.wiring) {
        case EchoWiring::Single:
            read = {run(0, pieces(1))};
            break;
        case EchoWiring::SampleBySample:
            read = {run(0, Matrix::Map(example, 3, 12).transpose())};
            break;
        case EchoWiring::Shared:
            read = {run(0, pieces(0)), run(0, pieces(1)), run(0, pieces(2))};
            break;
        case EchoWiring::Joined:
            read = {run(0, join(join(pieces(0), pieces(1)), pieces(2)))};
            break;
        case EchoWiring::Separate:
            read = {run(0, pieces(0)), run(1, pieces(1)), run(2, pieces(2))};
            break;
        case EchoWiring::Deep:
            read = {run(2, join(run(1, join(run(0, pieces(0)), pieces(1))), pieces(2)))};
        }
        std::vector<float> features;
        for (const Matrix& states : read)
            features.insert(features.end(), states.data(), states.data() + states.size());
        return features;
    }

    static constexpr std::array topologies{ReservoirTopology::Regular, ReservoirTopology::SmallWorld,
                                           ReservoirTopology::Random};

private slots:
    void topologiesHaveTheirLinks() {
        const std::array farShares{0.0, 0.1, 0.9};
        for (const ReservoirTopology topology : topologies) {
            const Reservoir reservoir = published(topology);
            QCOMPARE(std::ssize(reservoir.linkSources), 4000);
            int far = 0;
            for (int neuron = 0; neuron < 200; ++neuron) {
                for (int link = reservoir.firstLink[neuron]; link < reservoir.firstLink[neuron + 1]; ++link) {
                    const int apart = std::abs(reservoir.linkSources[link] - neuron);
                    far += std::min(apart, 200 - apart) > 10;
                }
            }
            COMPARE_NEAR(far / 4000.0, farShares[int(topology)],
                         topology == ReservoirTopology::Regular ? 0 : 0.02);
        }
    }

    void spectralRadiusOfKnownMatrices() {
        // Eigenvalues ±0.6i and 0.3; then a chain, whose eigenvalues are all zero.
        COMPARE_NEAR(spectralRadius({3, 0, 1, {}, {0, 1, 2, 3}, {1, 0, 2}, {-0.9F, 0.4F, 0.3F}}), 0.6, 1e-3);
        QCOMPARE(spectralRadius({3, 0, 1, {}, {0, 0, 1, 2}, {0, 1}, {5, 5}}), 0.0);
    }

    void publishedWeightsGiveARadiusNearTwoThirds() {
        // The circular law gives 0.15 √20 = 0.67 for an endless random net. With 200 neurons, NumPy's
        // eigenvalues average 0.70, and 0.75 on a ring.
        const auto meanRadius = [](ReservoirTopology topology) {
            double sum = 0;
            for (int seed = 1; seed <= 10; ++seed)
                sum += spectralRadius(published(topology, 1, seed));
            return sum / 10;
        };
        COMPARE_NEAR(meanRadius(ReservoirTopology::Random), 0.70, 0.02);
        COMPARE_NEAR(meanRadius(ReservoirTopology::Regular), 0.75, 0.04);
        COMPARE_NEAR(meanRadius(ReservoirTopology::SmallWorld), 0.73, 0.04);
    }

    void strongWeightsAreScaledUnderOne() {
        Random random(1);
        COMPARE_NEAR(spectralRadius(makeReservoir(1, {.neurons = 400, .weightDeviation = 0.22}, random)),
                     0.95, 1e-3);
    }

    void forgetsItsInitialState() {
        for (const ReservoirTopology topology : topologies) {
            const Reservoir reservoir = published(topology);
            Random random(2);
            Matrix state = noise(200, reservoirLanes, random);
            Matrix next = state;
            const auto spread = [&] {
                return (state.rowwise().maxCoeff() - state.rowwise().minCoeff()).maxCoeff();
            };
            for (int step = 0; step < 100; ++step) {
                const Matrix input = noise(4, 1, random).replicate(1, reservoirLanes);
                advanceReservoir(arraysOf(reservoir), input.data(), state.data(), next.data());
                state.swap(next);
                QVERIFY(step > 0 || spread() > 0.5);
            }
            COMPARE_NEAR(spread(), 0, 1e-5);
        }
    }

    void everyInstructionSetMatchesThePlainKernel() {
        Random random(3);
        const Reservoir reservoir = makeReservoir(7, {ReservoirTopology::Random, 31}, random);
        const Matrix input = 20 * noise(7, reservoirLanes, random).array().cube();
        const Matrix state = noise(31, reservoirLanes, random);
        Matrix plain = state;
        advanceReservoirPlain(arraysOf(reservoir), input.data(), state.data(), plain.data());
        test::forEachInstructionSet([&] {
            Matrix vector = state;
            advanceReservoir(arraysOf(reservoir), input.data(), state.data(), vector.data());
            COMPARE_NEAR((vector - plain).cwiseAbs().maxCoeff(), 0, 1e-5);
        });
    }

    void wiringsFollowTheEquationsAndSurviveSaving() {
        Random random(4);
        const Matrix examples = noise(35, 36, random);
        for (int wiring = 0; wiring <= int(EchoWiring::Deep); ++wiring) {
            const EchoStateNetwork network = makeEchoStateNetwork(
                {EchoWiring(wiring), 3, 12, 4, 1}, {.neurons = 22, .density = 0.3, .leakRate = 0.3}, 1);
            const Matrix features = echoFeatures(network, examples);
            for (const int row : {0, 31, 34}) {
                const std::vector<float> expected = expectedFeatures(network, &examples(row, 0));
                QCOMPARE(features.cols(), std::ssize(expected));
                for (int column = 0; column < features.cols(); ++column)
                    COMPARE_NEAR(features(row, column), expected[column], 1e-5);
            }
            QVERIFY(echoFeatures(echoStateFromJson(echoStateToJson(network)), examples) == features);
        }
    }

    void refusesWhatDoesNotFit() {
        VERIFY_CONTAINS(test::errorOf([] {
                            makeEchoStateNetwork({EchoWiring::Deep, 2, 400, 7}, {}, 1);
                        }),
                        "7 equal pieces");
        QJsonObject stored = echoStateToJson(makeEchoStateNetwork({EchoWiring::Deep, 2, 20, 10}, {}, 1));
        stored["series"] = 3;
        VERIFY_CONTAINS(test::errorOf([&] { echoStateFromJson(stored); }), "wiring");
        QJsonObject reservoir = reservoirToJson(published(ReservoirTopology::Regular));
        reservoir["link_sources"] = QJsonArray{200};
        VERIFY_CONTAINS(test::errorOf([&] { reservoirFromJson(reservoir); }), "damaged");
    }
};

NASION_TEST(ReservoirTest)
#include "reservoir_test.moc"
