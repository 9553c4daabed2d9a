#include "core/base/random.h"
#include "core/signal/fft.h"
#include "core/signal/fft_kernels.h"
#include "core/signal/iir_filter.h"
#include "core/signal/iir_kernels.h"
#include "core/signal/sum_kernels.h"
#include "core/signal/taper_kernels.h"
#include "tests/support/instruction_sets.h"
#include "tests/support/test.h"

#include <algorithm>
#include <numbers>

using namespace nasion;

class SignalKernelsTest : public QObject {
    Q_OBJECT

    /// Shorter than a vector, whole vectors, and vectors with a remainder.
    static constexpr std::array lengths{1, 3, 16, 37, 64, 259};
    Random m_random{1};

    std::vector<float> noise(int count) {
        std::vector<float> values(count);
        std::ranges::generate(values, [this] { return float(m_random.normal(20, 50)); });
        return values;
    }

    std::vector<std::complex<float>> complexNoise(int count) {
        std::vector<std::complex<float>> values(count);
        for (auto& value : values)
            value = {float(m_random.normal()), float(m_random.normal())};
        return values;
    }

    template <typename Value>
    static bool agree(const std::vector<Value>& first, const std::vector<Value>& second) {
        return std::ranges::equal(first, second,
                                  [](Value one, Value other) { return std::abs(one - other) < 1e-3F; });
    }

private slots:
    void filtering() {
        const FilterCascade cascade = designClinicalFilters({1, 35, 60}, 256);
        test::forEachInstructionSet([&] {
            for (std::size_t sections = 1; sections <= cascade.size(); ++sections) {
                std::vector<float> frames = noise(500 * filterLanes);
                std::vector<float> plain = frames;
                filterFrames(std::span(cascade).first(sections), frames.data(), filterLanes, 500);
                filterFramesPlain(std::span(cascade).first(sections), plain.data(), filterLanes, 500);
                QVERIFY(agree(frames, plain));
            }
        });
    }

    void weightedSums() {
        test::forEachInstructionSet([&] {
            for (const int length : lengths) {
                const std::vector<float> values = noise(3 * length);
                const std::vector<WeightedRow> rows{
                    {&values[0], 1}, {&values[length], -0.5F}, {&values[2L * length], 0.25F}};
                std::vector<float> sum = noise(length), plain = noise(length);
                sumWeightedRows(rows, sum);
                sumWeightedRowsPlain(rows, plain);
                QVERIFY(agree(sum, plain));
            }
        });
    }

    void tapering() {
        test::forEachInstructionSet([&] {
            for (const int length : lengths) {
                const std::vector<float> window = noise(length);
                std::vector<float> taper(length), tapered(length), plain(length);
                std::ranges::generate(taper, [this] { return float(m_random.uniform(0, 1)); });
                centreAndTaper(window, taper.data(), tapered.data());
                centreAndTaperPlain(window, taper.data(), plain.data());
                QVERIFY(agree(tapered, plain));
            }
        });
    }

    void mirroredBins() {
        test::forEachInstructionSet([&] {
            for (const int length : lengths) {
                const auto source = complexNoise(length + 1);
                const auto twiddles = complexNoise(length);
                std::vector<std::complex<float>> combined(length), plain(length);
                combineMirroredBins({source.data(), twiddles, combined.data(), 0.5F});
                combineMirroredBinsPlain({source.data(), twiddles, plain.data(), 0.5F});
                QVERIFY(agree(combined, plain));
            }
        });
    }

    void theRealTransformIsFouriersSum() {
        for (const int size : {2, 6, 9, 64, 125, 250}) {
            const std::vector<float> samples = noise(size);
            RealFft fft(size);
            std::ranges::copy(samples, fft.samples().begin());
            fft.forward();
            for (int bin = 0; bin <= size / 2; ++bin) {
                std::complex<double> sum;
                for (int index = 0; index < size; ++index)
                    sum +=
                        double(samples[index]) * std::polar(1.0, -2 * std::numbers::pi * bin * index / size);
                COMPARE_NEAR(std::abs(std::complex<double>(fft.bins()[bin]) - sum), 0, 2e-3);
            }
            fft.inverse();
            for (int index = 0; index < size; ++index)
                COMPARE_NEAR(fft.samples()[index] / float(size), samples[index], 1e-3);
        }
    }
};

NASION_TEST(SignalKernelsTest)
#include "kernels_test.moc"
