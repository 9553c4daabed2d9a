#include "core/recording/artefact.h"
#include "tests/support/test.h"

#include <numbers>

using namespace nasion;

class ArtefactTest : public QObject {
    Q_OBJECT

private slots:
    void tellsTheKindsApartAtEveryRate() {
        for (const int rate : {95, 128, 256, 2048}) {
            const auto judged = [&](double hz, double microvolts, double step = 0) {
                std::vector<float> samples(rate);
                for (int sample = 0; sample < rate; ++sample)
                    samples[sample] = float(microvolts * std::sin(2 * std::numbers::pi * hz * sample / rate) +
                                            (sample > rate / 2 ? step : 0));
                return findArtefact(samples, rate);
            };
            QCOMPARE(judged(10, 100), Artefact::None);
            QCOMPARE(judged(2, 200), Artefact::None);
            QCOMPARE(judged(10, 1), Artefact::None);
            QCOMPARE(judged(35, 10), Artefact::None);
            QCOMPARE(judged(35, 25), Artefact::Muscle);
            QCOMPARE(judged(10, 0.05), Artefact::Flat);
            QCOMPARE(judged(2, 300), Artefact::Large);
            QCOMPARE(judged(10, 20, 200), Artefact::Jump);
            QCOMPARE(judged(10, NAN), Artefact::NotANumber);
        }
    }

    void aBlinkFallsOffSteeplyAndFrontalDeltaDoesNot() {
        const auto judged = [](float shareAtF3) {
            SignalBlock block(3, 128, 128);
            for (int sample = 0; sample < 128; ++sample) {
                block.channel(0)[sample] = float(140 * std::exp(-std::pow((sample - 64) / 12.0, 2)));
                block.channel(1)[sample] = shareAtF3 * block.channel(0)[sample];
            }
            return findArtefact(block, 0, 128, {"Fp1", "F3", ""});
        };
        QCOMPARE(judged(0.25F), Artefact::Blink);
        QCOMPARE(judged(0.8F), Artefact::None);
    }
};

NASION_TEST(ArtefactTest)
#include "artefact_test.moc"
