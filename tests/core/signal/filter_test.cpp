#include "core/signal/fir_filter.h"
#include "core/signal/iir_filter.h"
#include "core/signal/resample.h"
#include "tests/support/test.h"

#include <numbers>

using namespace nasion;

namespace {

SignalBlock toneBlock(double hz, double rateHz, double offset = 0, int channels = 1) {
    SignalBlock block(channels, int(60 * rateHz), rateHz);
    for (int channel = 0; channel < channels; ++channel) {
        for (int sample = 0; sample < block.sampleCount; ++sample)
            block.channel(channel)[sample] =
                float(offset + 100 * std::sin(2 * std::numbers::pi * hz * sample / rateHz));
    }
    return block;
}

/// The largest difference, away from the ends, from the tone at `gain`: a shift in time shows here too.
double departureFromTone(const SignalBlock& block, double hz, double gain, double offset = 0) {
    const SignalBlock expected = toneBlock(hz, block.rateHz);
    double largest = 0;
    for (int sample = block.sampleCount / 3; sample < 2 * block.sampleCount / 3; ++sample)
        largest = std::max(largest, std::abs(block.channel(block.channelCount - 1)[sample] - offset -
                                             gain * expected.values[sample]));
    return largest;
}

} // namespace

class FilterTest : public QObject {
    Q_OBJECT

private slots:
    void butterworthHasItsTextbookGain() {
        const auto warped = [](double hz) { return std::tan(std::numbers::pi * hz / 200); };
        for (const int order : {1, 2, 5}) {
            for (const double hz : {3.0, 10.0, 25.0}) {
                SignalBlock low = toneBlock(hz, 200, 0, 19);
                SignalBlock high = low;
                filterZeroPhase(low, butterworthLowPass(order, 10, 200));
                filterZeroPhase(high, butterworthHighPass(order, 10, 200));
                const double gain = 1 / (1 + std::pow(warped(hz) / warped(10), 2 * order));
                COMPARE_NEAR(departureFromTone(low, hz, gain), 0, 0.01);
                COMPARE_NEAR(departureFromTone(high, hz, 1 - gain), 0, 0.01);
            }
        }
    }

    void clinicalFiltersLoseThreeDecibelsAtTheirNames() {
        for (const double hz : {1.0, 70.0}) {
            SignalBlock block = toneBlock(hz, 500);
            filterZeroPhase(block, designClinicalFilters({}, 500));
            COMPARE_NEAR(departureFromTone(block, hz, std::sqrt(0.5)), 0, 0.1);
        }
    }

    void notchTakesOnlyTheMains() {
        for (const auto& [hz, gain] : {std::pair{50.0, 0.0}, {10.0, 1.0}}) {
            SignalBlock block = toneBlock(hz, 256);
            filterZeroPhase(block, designClinicalFilters({0, 0, 50}, 256));
            COMPARE_NEAR(departureFromTone(block, hz, gain), 0, 0.1);
        }
    }

    void aLargeOffsetDoesNotRingAtAHighRate() {
        SignalBlock block = toneBlock(10, 2048, 30000);
        filterZeroPhase(block, designClinicalFilters({0.1, 0, 0}, 2048));
        COMPARE_NEAR(departureFromTone(block, 10, 1), 0, 1);
    }

    void firPassesItsBandWithNoDelay() {
        const std::vector<float> taps = hammingBandPass(1, 30, 250);
        QCOMPARE(taps.size(), 825U);
        for (const auto& [hz, gain] : {std::pair{1.5, 1.0}, {28.0, 1.0}, {33.75, 0.5}, {45.0, 0.0}}) {
            SignalBlock block = toneBlock(hz, 250, 40);
            filterFir(block, taps);
            COMPARE_NEAR(departureFromTone(block, hz, gain), 0, 0.6);
        }
    }

    void resamplingKeepsTimeAndDropsAliases() {
        for (const double rateHz : {95.0, 250.0, 2048.0}) {
            const SignalBlock block = resample(toneBlock(12, rateHz, 5000, 3), 128);
            QCOMPARE(block.sampleCount, 60 * 128);
            COMPARE_NEAR(departureFromTone(block, 12, 1, 5000), 0, 0.05);
        }
        COMPARE_NEAR(departureFromTone(resample(toneBlock(100, 500), 128), 100, 0), 0, 0.05);
    }
};

NASION_TEST(FilterTest)
#include "filter_test.moc"
