#include "core/recording/read_signals.h"
#include "core/recording/simulator/dipole.h"
#include "core/recording/simulator/simulator.h"
#include "core/signal/welch.h"
#include "tests/support/test.h"

using namespace nasion;

class SimulatorTest : public QObject {
    Q_OBJECT

    static SimulationOptions silence(double seconds, std::vector<Scene> scenes = {}) {
        return {.seconds = seconds,
                .scenes = std::move(scenes),
                .backgroundMicrovolts = 0,
                .alphaMicrovolts = 0,
                .microstateMicrovolts = 0,
                .ecg = false};
    }

    static std::vector<float> samplesOf(const Simulation& simulation, const QString& label, TimeSpan span) {
        const Recording& recording = simulation.recording;
        const std::array channel{
            int(std::ranges::find(recording.channels, label, &Channel::label) - recording.channels.begin())};
        return readChannels(recording, channel, recording.segments.front(), span).values;
    }

    static double powerOf(const Simulation& simulation, const QString& label, TimeSpan span, double lowHz,
                          double highHz) {
        const Spectrum spectrum = welch(samplesOf(simulation, label, span), 256, 512);
        return bandPower(spectrum.values, spectrum.binWidthHz, lowHz, highHz);
    }

    static double peakHzOf(const Simulation& simulation, const QString& label, TimeSpan span) {
        const Spectrum spectrum = welch(samplesOf(simulation, label, span), 256, 512);
        return double(std::ranges::max_element(spectrum.values) - spectrum.values.begin()) *
               spectrum.binWidthHz;
    }

private slots:
    void dipoleFieldAgreesWithMne() {
        // make_forward_solution on make_sphere_model(relative_radii=(.87, .92, 1), sigmas=(1, .04, 1)).
        const std::vector<float> expected{0.7076F, 0.3735F, -0.7316F, -0.3019F, -1};
        const auto field = dipoleField({{0.3, 0.2, 0.6}, {0.5, -0.6, 0.4}}, {"Cz", "T8", "Fpz", "T7", "Fz"});
        for (std::size_t index = 0; index < expected.size(); ++index)
            COMPARE_NEAR(field[index], expected[index], 0.01);
    }

    void samplesDoNotDependOnHowTheyAreRead() {
        const Simulation simulation = simulate();
        const std::vector<float> whole = samplesOf(simulation, "F8", {0, 150});
        std::vector<float> pieces;
        for (int onset = 0; onset < 150; onset += 3)
            std::ranges::copy(samplesOf(simulation, "F8", {double(onset), 3}), std::back_inserter(pieces));
        QVERIFY(whole == pieces);
        QVERIFY(whole == samplesOf(simulate(), "F8", {0, 150}));
        const Simulation other = simulate({.seed = 2});
        QVERIFY(whole != samplesOf(other, "F8", {0, 150}));
        QVERIFY(simulation.recording.fingerprint != other.recording.fingerprint);
    }

    void aDayCanBeReadAnywhere() {
        const Simulation day = simulate({.seconds = 86400});
        QCOMPARE(day.recording.durationSeconds(), 86400.0);
        QCOMPARE(day.eventsOfType("sz").size(), 13);
        QVERIFY(powerOf(day, "Cz", {86390, 10}, 1, 30) > 20);
    }

    void theDemoIsMarkedAndHasEveryIngredient() {
        QVERIFY(demoRecording().isSynthetic());
        QCOMPARE(demoRecording().channels.back().type, ChannelType::Ecg);
        const Simulation demo = simulate();
        for (const char* type : {"sz", "spike", "focal_slowing", "blink", "muscle", "chewing", "spindle",
                                 "light_sleep", "deep_sleep"})
            QVERIFY2(!demo.eventsOfType(type).empty(), type);
        QCOMPARE(simulate({.seconds = 60}).eventsOfType("sz").size(), 1);
    }

    void alphaIsPosteriorAndBlocksWhenTheEyesOpen() {
        const Simulation simulation =
            simulate({.seconds = 120, .scenes = {{{Scene::Kind::EyesOpen, {60, 60}}}}});
        const double closed = powerOf(simulation, "O1", {0, 58}, 8, 13);
        COMPARE_NEAR(peakHzOf(simulation, "O1", {0, 58}), 10, 0.5);
        QVERIFY(closed > 2.5 * powerOf(simulation, "F3", {0, 58}, 8, 13));
        QVERIFY(closed > 3 * powerOf(simulation, "O1", {62, 58}, 8, 13));
    }

    void diffuseSlowingAddsDeltaAndTheta() {
        SimulationOptions options{.seconds = 60, .scenes = std::vector<Scene>()};
        const double normal = powerOf(simulate(options), "C3", {0, 60}, 1, 7);
        options.diffuseSlowing = 0.8;
        QVERIFY(powerOf(simulate(options), "C3", {0, 60}, 1, 7) > 3 * normal);
    }

    void spikesAreNegativeAtTheirFocusAndTime() {
        const Simulation simulation = simulate(silence(60, {{Scene::Kind::Spikes, {0, 60}, "C3"}}));
        QVERIFY(simulation.events.size() >= 3);
        for (const TrueEvent& spike : simulation.events) {
            const TimeSpan around{spike.span.centreSeconds() - 0.5, 1};
            const std::vector<float> focus = samplesOf(simulation, "C3", around);
            COMPARE_NEAR(std::ranges::min_element(focus) - focus.begin(), 128, 1);
            QVERIFY(std::ranges::min(focus) < -90);
            QVERIFY(std::ranges::min(samplesOf(simulation, "C4", around)) > -20);
        }
    }

    void aSeizureSlowsAndGrows() {
        const Simulation simulation = simulate(silence(80, {{Scene::Kind::FocalSeizure, {10, 50}, "T7"}}));
        QCOMPARE(powerOf(simulation, "T7", {0, 9}, 0, 40), 0.0);
        QVERIFY(peakHzOf(simulation, "T7", {11, 8}) > 2 + peakHzOf(simulation, "T7", {50, 8}));
        QVERIFY(powerOf(simulation, "T7", {40, 8}, 1, 20) > 2 * powerOf(simulation, "T7", {11, 8}, 1, 20));
    }

    void microstatesFollowThePlantedSequence() {
        SimulationOptions options = silence(10);
        options.electrodes = QStringList{"C3", "C4"};
        options.microstateMicrovolts = 10;
        options.microstateMaps = {{1, 0}, {0, 1}};
        options.microstateSequence = {{0, 0.25}, {1, 0.75}};
        const Simulation simulation = simulate(options);
        const auto largest = [&](const QString& label, TimeSpan span) {
            return std::ranges::max(samplesOf(simulation, label, span));
        };
        QVERIFY(largest("C3", {7.02, 0.2}) > 1);
        QCOMPARE(largest("C4", {7.02, 0.2}), 0.0F);
        QCOMPARE(largest("C3", {7.27, 0.7}), 0.0F);
        QVERIFY(largest("C4", {7.27, 0.7}) > 1);
    }

    void refusesOptionsOutOfRange() {
        VERIFY_CONTAINS(test::errorOf([] { simulate({.seconds = 0}); }), "seconds");
        VERIFY_CONTAINS(test::errorOf([] { simulate({.rateHz = 5}); }), "Hz");
        VERIFY_CONTAINS(test::errorOf([] { simulate({.electrodes = {"Q9"}}); }), "Q9");
        VERIFY_CONTAINS(test::errorOf([] { simulate({.microstateMaps = {{1, 2}}}); }), "each electrode");
    }
};

NASION_TEST(SimulatorTest)
#include "simulator_test.moc"
