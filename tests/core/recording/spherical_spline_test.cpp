#include "core/recording/spherical_spline.h"
#include "tests/support/test.h"

using namespace nasion;

class SphericalSplineTest : public QObject {
    Q_OBJECT

private slots:
    void weightsMatchMne() {
        const auto weights = SphericalSpline({"Fz", "Pz", "T3", "T4", "Fpz", "Cz"}).weightsAt("C3");
        const std::array expected{0.19845906, 0.03931984, 0.52773084, -0.17746756, -0.11637028, 0.5283281};
        for (std::size_t index = 0; index < expected.size(); ++index)
            COMPARE_NEAR(weights[index], expected[index], 1e-4);
    }

    void restoresMissingElectrodesOfASmoothField() {
        const auto field = [](const QString& name) {
            const Electrode* at = findElectrode(name);
            return float(100 + 20 * at->y + 10 * at->x * at->z);
        };
        const QStringList recorded = tenTwentyElectrodes().mid(1);
        SignalBlock block(18, 1, 100);
        std::ranges::transform(recorded, block.values.begin(), field);
        const SignalBlock filled = interpolateElectrodes(block, recorded, {"Fp1", "T3", "Oz"});
        COMPARE_NEAR(filled.values[0], field("Fp1"), 0.5);
        QCOMPARE(filled.values[1], field("T7"));
        COMPARE_NEAR(filled.values[2], field("Oz"), 0.5);
        VERIFY_CONTAINS(test::errorOf([&] { interpolateElectrodes(block, recorded, {"ECG"}); }), "ECG");
    }
};

NASION_TEST(SphericalSplineTest)
#include "spherical_spline_test.moc"
