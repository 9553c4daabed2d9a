#include "core/base/json.h"
#include "core/learn/network/architectures.h"
#include "core/learn/network/trainer.h"
#include "tests/support/test.h"

using namespace nasion;

/// The expected values come from torch_reference.py.
class TorchTest : public QObject {
    Q_OBJECT

    static net::Network networkOf(const QJsonObject& expected) {
        const QString name = expected["net"].toString();
        const int grid = expected["grid"].toInt();
        net::Network network{{{grid, grid, expected["samples"].toInt()}},
                             (name == "c1"   ? net::c1
                              : name == "c2" ? net::c2
                                             : net::multi)(3),
                             {}};
        // The two programs cannot share dropout's random numbers.
        for (net::Layer& layer : network.layers)
            layer.rate = 0;
        Random random(1);
        for (const auto& tensor : expected["tensors"].toArray()) {
            const double scale = tensor.toObject().value("scale").toDouble();
            std::generate_n(std::back_inserter(network.weights), tensor.toObject().value("count").toInt(),
                            [&] { return float(scale * random.uniform(-1, 1)); });
        }
        return network;
    }

private slots:
    void agrees_data() {
        QTest::addColumn<QJsonObject>("expected");
        const QString path = test::sourcePath("tests/core/learn/network/torch_reference.json");
        for (const auto& item : requireArray(readJsonFile(path, {"torch reference"}), "cases")) {
            const QJsonObject expected = item.toObject();
            QTest::addRow("%s, grid %d", qPrintable(expected["net"].toString()), expected["grid"].toInt())
                << expected;
        }
    }

    void agrees() {
        QFETCH(const QJsonObject, expected);
        net::Network network = networkOf(expected);
        QCOMPARE(net::makeSteps(network.input, network.layers)->weightCount(), std::ssize(network.weights));
        Random inputs(2);
        std::vector<float> values(5 * network.input.size());
        std::ranges::generate(values, [&] { return float(inputs.uniform(-1, 1)); });

        const Matrix probabilities = net::classProbabilities(
            network, {5, [&](int index, std::span<float> out) {
                          std::copy_n(&values[index * out.size()], out.size(), out.begin());
                      }});
        for (int index = 0; index < 15; ++index)
            COMPARE_NEAR(probabilities.data()[index], expected["probabilities"][index].toDouble(), 1e-5);

        const std::vector<int> labels{0, 2, 1, 0, 2};
        net::Trainer trainer(network, 1e-5, {0.5, 1, 2}, 1);
        COMPARE_NEAR(trainer.computeGradient(values.data(), labels), expected["losses"][0].toDouble(), 1e-4);
        Random probe(3);
        const float* gradient = trainer.gradient().data();
        for (const auto& item : expected["tensors"].toArray()) {
            const QJsonObject tensor = item.toObject();
            double squares = 0;
            double product = 0;
            for (int left = tensor["count"].toInt(); left > 0; --left, ++gradient) {
                squares += double(*gradient) * *gradient;
                product += *gradient * probe.uniform(-1, 1);
            }
            const double norm = tensor["gradient_norm"].toDouble();
            COMPARE_NEAR(std::sqrt(squares), norm, 1e-3 * norm);
            COMPARE_NEAR(product, tensor["gradient_probe"].toDouble(), 1e-3 * norm);
        }
        for (int step = 1; step <= 2; ++step) {
            trainer.update();
            COMPARE_NEAR(trainer.computeGradient(values.data(), labels), expected["losses"][step].toDouble(),
                         1e-3);
        }
    }
};

NASION_TEST(TorchTest)
#include "torch_test.moc"
