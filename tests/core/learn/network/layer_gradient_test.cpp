#include "core/learn/network/step.h"
#include "tests/support/test.h"

#include <numeric>

using namespace nasion;

class LayerGradientTest : public QObject {
    Q_OBJECT

    /// How far `gradient` is from the central differences of `loss` along `values`, as a share of their size.
    static double gradientError(std::vector<float>& values, const std::vector<float>& gradient,
                                const std::function<double()>& loss) {
        constexpr float nudge = 2e-4F;
        double error = 0;
        double size = 0;
        for (std::size_t index = 0; index < values.size(); index += 1 + values.size() / 150) {
            const float before = values[index];
            values[index] = before + nudge;
            const double above = loss();
            values[index] = before - nudge;
            const double slope = (above - loss()) / (2 * nudge);
            values[index] = before;
            error += std::pow(slope - gradient[index], 2);
            size += slope * slope;
        }
        return std::sqrt(error / size);
    }

private slots:
    void matchesFiniteDifferences_data() {
        using namespace net;
        QTest::addColumn<Layers>("layers");
        QTest::addColumn<int>("channels");
        QTest::addColumn<bool>("toInput");
        QTest::newRow("convolution") << Layers{convolution(4, {3, 3, 3})} << 2 << true;
        QTest::newRow("strided convolution") << Layers{convolution(3, {3, 2, 4}, {2, 1, 3})} << 2 << true;
        QTest::newRow("overlapping pool") << Layers{maxPool({3, 3, 3}, {2, 2, 2})} << 2 << true;
        QTest::newRow("pool with holes") << Layers{maxPool({1, 1, 2}, {3, 3, 3})} << 2 << true;
        QTest::newRow("pool to") << Layers{poolTo(5)} << 2 << true;
        QTest::newRow("decimate") << Layers{decimate(4)} << 2 << true;
        QTest::newRow("moving average") << Layers{movingAverage(4)} << 2 << true;
        QTest::newRow("dense") << Layers{dense(6)} << 1 << true;
        QTest::newRow("dropout") << Layers{dropout(0.3)} << 1 << true;
        QTest::newRow("scores") << Layers{scores(3)} << 1 << true;
        QTest::newRow("branches") << Layers{branches({{convolution(2, {1, 1, 3})}, {decimate(2)}})} << 2
                                  << true;
        QTest::newRow("convolution that skips cells")
            << Layers{convolution(3, {3, 3, 2}), maxPool({1, 1, 2}, {3, 3, 3})} << 1 << true;
        QTest::newRow("pooled convolution") << Layers{convolution(3, {3, 3, 4}), poolTo(3)} << 1 << false;
    }

    void matchesFiniteDifferences() {
        QFETCH(net::Layers, layers);
        QFETCH(int, channels);
        QFETCH(bool, toInput);
        constexpr int examples = 5;
        const net::StepPointer step = net::makeSteps({{4, 5, 11}, channels}, layers, toInput);
        Random random(7);
        const auto draw = [&](std::int64_t count, double deviation) {
            std::vector<float> values(count);
            std::ranges::generate(values, [&] { return float(random.normal(0, deviation)); });
            return values;
        };
        std::vector<float> weights = draw(step->weightCount(), 0.3);
        std::vector<float> in = draw(examples * step->input().size(), 1);
        const std::vector<float> direction = draw(examples * step->output().size(), 1);
        std::vector<float> out(direction.size());
        const auto loss = [&] {
            Random sameMask(1);
            step->forward({examples, weights.data(), nullptr, &sameMask}, in.data(), out.data());
            return std::inner_product(out.begin(), out.end(), direction.begin(), 0.0, std::plus(),
                                      std::multiplies<double>());
        };

        loss();
        std::vector<float> outGradient = direction;
        std::vector<float> weightGradient(weights.size(), NAN);
        std::vector<float> inGradient(in.size(), NAN);
        step->backward({examples, weights.data(), weightGradient.data()}, in.data(), out.data(),
                       outGradient.data(), toInput ? inGradient.data() : nullptr);
        // Single precision, and the odd nudge across a kink of ReLU or of a maximum, set the tolerance.
        if (toInput)
            COMPARE_NEAR(gradientError(in, inGradient, loss), 0, 0.02);
        if (!weights.empty())
            COMPARE_NEAR(gradientError(weights, weightGradient, loss), 0, 0.02);
    }

    void dropoutActsOnlyInTraining() {
        const net::StepPointer step = net::makeSteps({{1, 1, 10000}}, {net::dropout(0.1)});
        const std::vector<float> in(10000, 1);
        std::vector<float> out(10000);
        step->forward({1}, in.data(), out.data());
        QCOMPARE(out, in);
        Random random(1);
        step->forward({1, nullptr, nullptr, &random}, in.data(), out.data());
        COMPARE_NEAR(double(std::ranges::count(out, 0.0F)), 1000, 100);
        COMPARE_NEAR(std::accumulate(out.begin(), out.end(), 0.0), 10000, 120);
    }
};

NASION_TEST(LayerGradientTest)
#include "layer_gradient_test.moc"
