#include "core/base/random.h"
#include "core/signal/welch.h"
#include "tests/support/test.h"

#include <numbers>

using namespace nasion;

class WelchTest : public QObject {
    Q_OBJECT

private slots:
    void aToneHasItsPowerInItsBand() {
        std::vector<float> samples(2560);
        for (std::size_t index = 0; index < samples.size(); ++index)
            samples[index] = float(900 + 20 * std::sin(2 * std::numbers::pi * 10 * double(index) / 256));
        const Spectrum spectrum = welch(samples, 256, 512);
        QCOMPARE(spectrum.binWidthHz, 0.5);
        COMPARE_NEAR(bandPower(spectrum.values, 0.5, 8, 13), 200, 0.01);
        COMPARE_NEAR(bandPower(spectrum.values, 0.5, 0, 8), 0, 0.01);
        QVERIFY(welch(samples, 256, 4096).values.empty());
    }

    void coherenceIsTheSharedShareSquared() {
        Random random(3);
        std::vector<float> first, second;
        for (int sample = 0; sample < 60000; ++sample) {
            const double shared = random.normal();
            first.push_back(float(shared + random.normal()));
            second.push_back(float(shared + random.normal()));
        }
        const Spectrum spectrum = coherence(first, second, 100, 100);
        COMPARE_NEAR(bandPower(spectrum.values, 1, 5, 45) / 40, 0.25, 0.02);
    }
};

NASION_TEST(WelchTest)
#include "welch_test.moc"
