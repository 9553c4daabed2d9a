#include "core/base/parallel.h"
#include "core/base/random.h"
#include "core/learn/network/training.h"
#include "tests/support/test.h"

#include <QJsonDocument>

#include <set>

using namespace nasion;

class NetworkTrainingTest : public QObject {
    Q_OBJECT

    /// Noise; class 1 adds a rhythm of the given strength in one cell. A group has four examples.
    struct Problem {
        std::vector<int> labels;
        std::vector<int> groups;
        net::Examples examples;
    };

    static Problem problem(int count, double strength, std::uint64_t seed, int oneIn = 2) {
        Problem made;
        for (int index = 0; index < count; ++index) {
            made.groups.push_back(index / 4);
            made.labels.push_back(index / 4 % oneIn == 0);
        }
        made.examples = {count, [=, labels = made.labels](int index, std::span<float> values) {
                             Random random(seed, index);
                             std::ranges::generate(values, [&] { return float(random.normal()); });
                             const double phase = random.uniform(0, 6.3);
                             for (int step = 0; step < 32; ++step)
                                 values[4 * 32 + step] +=
                                     float(labels[index] * strength * std::sin(step + phase));
                         }};
        return made;
    }

    static net::Network smallNetwork() {
        return net::makeNetwork({{3, 3, 32}},
                                {net::convolution(8, {3, 3, 5}), net::maxPool({1, 1, 16}, {1, 1, 16}),
                                 net::dense(16), net::dropout(0.1), net::scores(2)},
                                1);
    }

    static net::Network trained(const Problem& data, const net::TrainingOptions& options) {
        net::Network network = smallNetwork();
        net::trainNetwork(network, data.examples, data.labels, data.groups, options);
        return network;
    }

private slots:
    void cleanup() { setThreadCount(0); }

    void learnsAPlantedRhythm() {
        const net::Network network = trained(problem(160, 3, 1), {.maxEpochs = 10, .learningRate = 5e-3});
        const Problem unseen = problem(100, 3, 2);
        const Matrix probabilities = net::classProbabilities(network, unseen.examples);
        int right = 0;
        for (int index = 0; index < 100; ++index)
            right += probabilities(index, unseen.labels[index]) > 0.5;
        COMPARE_NEAR(right, 100, 5);
    }

    void classWeightsUndoAnImbalance() {
        Problem data = problem(160, 0, 1, 8);
        data.examples.fill = [](int, std::span<float> values) { std::ranges::fill(values, 0.1F); };
        const auto rareShare = [&](bool balanced) {
            const net::TrainingOptions options{
                .maxEpochs = 10, .learningRate = 3e-3, .validationShare = 0, .balanceClasses = balanced};
            return net::classProbabilities(trained(data, options), data.examples)(0, 1);
        };
        COMPARE_NEAR(rareShare(true), 0.5, 0.1);
        COMPARE_NEAR(rareShare(false), 0.125, 0.07);
    }

    void stopsEarlyOnNoiseAndKeepsTheBestEpoch() {
        const Problem data = problem(80, 0, 1);
        net::Network network = smallNetwork();
        net::TrainingOptions options{.maxEpochs = 100, .learningRate = 5e-3, .patience = 3};
        const auto history = net::trainNetwork(network, data.examples, data.labels, data.groups, options);
        QCOMPARE(std::ssize(history.validationLoss), history.keptEpoch + 4);
        QCOMPARE(history.validationLoss[history.keptEpoch], std::ranges::min(history.validationLoss));
        options.maxEpochs = history.keptEpoch + 1;
        QVERIFY(trained(data, options).weights == network.weights);
    }

    void setsWholeGroupsAside() {
        Problem data = problem(80, 0, 1);
        std::vector<int> asked;
        data.examples.fill = [&](int index, std::span<float>) { asked.push_back(index / 4); };
        trained(data, {.maxEpochs = 1});
        QCOMPARE(std::ssize(asked), 80);
        // Validation comes last: two of the ten groups of each class.
        const std::set<int> aside(asked.begin() + 64, asked.end());
        QCOMPARE(std::ssize(aside), 4);
        QVERIFY(std::none_of(asked.begin(), asked.begin() + 64,
                             [&](int group) { return aside.contains(group); }));
    }

    void doesNotDependOnTheThreadCount() {
        const Problem data = problem(44, 1, 1);
        setThreadCount(1);
        const net::Network alone = trained(data, {.maxEpochs = 2});
        setThreadCount(3);
        QVERIFY(trained(data, {.maxEpochs = 2}).weights == alone.weights);
    }

    void canBeCancelled() {
        const Problem data = problem(40, 1, 1);
        net::Network network = smallNetwork();
        std::stop_source stop;
        const Progress progress(stop.get_token(), [&](double, const QString&) { stop.request_stop(); });
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, net::trainNetwork(network, data.examples, data.labels, data.groups, {}, progress));
    }

    void predictsTheSameAfterLoading() {
        const Problem data = problem(40, 1, 1);
        const net::Network network = trained(data, {.maxEpochs = 1});
        QJsonObject stored =
            QJsonDocument::fromJson(QJsonDocument(net::networkToJson(network)).toJson()).object();
        QVERIFY(net::classProbabilities(net::networkFromJson(stored), data.examples) ==
                net::classProbabilities(network, data.examples));
        QCOMPARE(net::convolutionFeatures(network, data.examples).cols(), 3 * 3 * 32 * 8);

        stored["rows"] = 4;
        VERIFY_CONTAINS(test::errorOf([&] { net::networkFromJson(stored); }), "weights");
        stored["layers"] = net::layersToJson({net::movingAverage(99), net::scores(2)});
        VERIFY_CONTAINS(test::errorOf([&] { net::networkFromJson(stored); }), "too short");
    }
};

NASION_TEST(NetworkTrainingTest)
#include "network_training_test.moc"
