#include "core/analysis/finding_types.h"
#include "core/analysis/run_analyses.h"
#include "core/analysis/spike/spike_analysis.h"
#include "core/analysis/spike/spike_groups.h"
#include "core/analysis/spike/spike_model.h"
#include "core/recording/memory_recording.h"
#include "core/recording/open_recording.h"
#include "core/recording/read_signals.h"
#include "core/recording/simulator/simulator.h"
#include "tests/support/test.h"

using namespace nasion;

/// The simulator's discharges come from formulas that training never uses.
class SpikeAnalysisTest : public QObject {
    Q_OBJECT

    using Kind = Scene::Kind;

    Model m_model;

    AnalysisResult analyse(const Recording& recording, int chunkSeconds = defaultChunkSeconds) const {
        return runAnalyses(recording, {makeSpikeAnalysis(m_model)}, {}, {.chunkSeconds = chunkSeconds})
            .front();
    }

    static Simulation spikesAtF8(int rateHz = 256) {
        return simulate(
            {.seconds = 100, .rateHz = rateHz, .seed = 4, .scenes = {{{Kind::Spikes, {0, 100}, "F8"}}}});
    }

    /// The recording as another machine would have stored it.
    static Recording restored(const Recording& recording, const QString& montage, float gain) {
        const std::vector<Derivation> rows = deriveMontage(recording, standardMontage(montage));
        SignalBlock block = readDerivations(recording, rows, recording.segments.front(), recording.span());
        asMatrix(block) *= gain;
        QStringList labels;
        for (const Derivation& row : rows)
            labels.append(row.name);
        return recordingFromSamples(labels, std::move(block));
    }

    /// Quiet background, with `wave` of the time since each beat added with this field.
    static Recording withRepeatedWave(double periodSeconds,
                                      const std::function<double(const Electrode&)>& field,
                                      const std::function<double(double)>& wave, double ecgGain = 0) {
        const Recording rest =
            simulate({.seconds = 60, .electrodes = tenTwentyElectrodes(), .scenes = std::vector<Scene>()})
                .recording;
        SignalBlock block = readChannels(rest, indicesBelow(20), rest.segments.front(), rest.span());
        std::ranges::fill(block.channel(19), 0);
        for (int row = 0; row < 20; ++row) {
            const double gain = row == 19 ? ecgGain : field(*findElectrode(tenTwentyElectrodes()[row]));
            for (int sample = 0; sample < block.sampleCount; ++sample)
                block.channel(row)[sample] +=
                    float(gain * wave(std::fmod(block.secondsAt(sample), periodSeconds)));
        }
        return recordingFromSamples(tenTwentyElectrodes() + QStringList{"ECG"}, std::move(block));
    }

    static double bell(double seconds, double centre, double deviation) {
        return std::exp(-0.5 * std::pow((seconds - centre) / deviation, 2));
    }

    static double near(const Electrode& electrode, const QString& name, double width) {
        const Electrode& focus = *findElectrode(name);
        return bell(std::hypot(electrode.x - focus.x, electrode.y - focus.y, electrode.z - focus.z), 0,
                    width);
    }

    static double spikeAndWave(double seconds) {
        return -bell(seconds, 0.06, 0.012) + 0.35 * bell(seconds, 0.1, 0.02) -
               0.6 * bell(seconds, 0.22, 0.045);
    }

private slots:
    void initTestCase() { m_model = loadModel(test::sourcePath("resources/models/spike.nasion-model")); }

    void findsPlantedSpikes_data() {
        QTest::addColumn<int>("rateHz");
        QTest::addColumn<QString>("montage");
        QTest::addColumn<float>("gain");
        QTest::newRow("referential") << 256 << "recorded" << 1.0F;
        QTest::newRow("100 Hz, inverted") << 100 << "recorded" << -1.0F;
        QTest::newRow("500 Hz, bipolar") << 500 << "LB-18.1" << 1.0F;
        QTest::newRow("200 Hz, against Cz") << 200 << "cz" << 1.0F;
    }

    void findsPlantedSpikes() {
        QFETCH(int, rateHz);
        QFETCH(QString, montage);
        QFETCH(float, gain);
        const Simulation simulation = spikesAtF8(rateHz);
        const AnalysisResult result = analyse(restored(simulation.recording, montage, gain));
        const std::vector<Finding> found = reportedFindings(result);
        const std::vector<TrueEvent> planted = simulation.eventsOfType("spike");
        QVERIFY(planted.size() >= 5);
        int hits = 0;
        for (const TrueEvent& event : planted) {
            hits += int(std::ranges::count_if(found, [&](const Finding& finding) {
                return std::abs(finding.span.centreSeconds() - event.span.centreSeconds()) <= 0.02 &&
                       finding.channels.first() == "F8";
            }));
        }
        QVERIFY2(hits >= 0.85 * double(planted.size()),
                 qPrintable(QString("%1 of %2").arg(hits).arg(planted.size())));
        QVERIFY(std::ssize(found) <= hits + 1);
        VERIFY_CONTAINS(found.front().reason, "of 6 IFCN criteria: pointed");
        VERIFY_CONTAINS(found.front().reason, "field of a brain source");
        VERIFY_CONTAINS(result.notes.join(' '), "simulated");
        const Track& density = *result.track(spikeDensityTrack);
        COMPARE_NEAR(density.values[0] + density.values[1] * 40 / 60, double(found.size()), 1e-3);
    }

    void ignoresWhereChunksAreCut() {
        const Recording recording = spikesAtF8().recording;
        const std::vector<Finding> whole = reportedFindings(analyse(recording));
        const std::vector<Finding> cut = reportedFindings(analyse(recording, 60));
        QCOMPARE(cut.size(), whole.size());
        for (std::size_t index = 0; index < cut.size(); ++index) {
            COMPARE_NEAR(cut[index].span.centreSeconds(), whole[index].span.centreSeconds(), 1e-9);
            COMPARE_NEAR(cut[index].confidence, whole[index].confidence, 0.01);
        }
    }

    void passesOverLookAlikes() {
        const std::vector<Scene> scenes{{Kind::EyesOpen, {0, 60}},
                                        {Kind::Muscle, {60, 30}},
                                        {Kind::Chewing, {95, 30}},
                                        {Kind::LightSleep, {180, 120}},
                                        {Kind::DeepSleep, {300, 60}}};
        const Simulation simulation = simulate({.seconds = 360, .seed = 7, .scenes = scenes});
        const AnalysisResult result = analyse(simulation.recording);
        QVERIFY2(reportedFindings(result).size() <= 2,
                 qPrintable(QString::number(reportedFindings(result).size())));
        const double blinks = double(std::ranges::count(result.findings, blinkType, &Finding::type));
        COMPARE_NEAR(blinks / double(simulation.eventsOfType("blink").size()), 1, 0.3);
    }

    void passesOverTheHeartAndPops() {
        const auto qrs = [](double seconds) {
            return bell(seconds, 0.1, 0.011) - 0.25 * bell(seconds, 0.13, 0.01) +
                   0.2 * bell(seconds, 0.36, 0.045);
        };
        QCOMPARE(reportedFindings(analyse(withRepeatedWave(
                                      0.85, [](const Electrode& at) { return 60 * at.x; }, qrs)))
                     .size(),
                 0U);
        const auto focal = [](const Electrode& at) { return 120 * near(at, "T7", 0.5); };
        const AnalysisResult withLead = analyse(withRepeatedWave(0.85, focal, qrs, 1000));
        QCOMPARE(reportedFindings(withLead).size(), 0U);
        QVERIFY(std::ranges::count(withLead.findings, "ECG", &Finding::reason) > 0);
        const auto alone = [](const Electrode& at) { return at.name == "C4" ? 200 : 0; };
        const auto pop = [](double seconds) { return seconds < 1 ? 0 : std::exp((1 - seconds) / 0.08); };
        QCOMPARE(reportedFindings(analyse(withRepeatedWave(4.3, alone, pop))).size(), 0U);
    }

    void findsRunsThatAreTheirOwnBackground() {
        const auto generalised = [](const Electrode& at) { return 250 * near(at, "Fz", 0.9); };
        QVERIFY(reportedFindings(analyse(withRepeatedWave(1.0 / 3, generalised, spikeAndWave))).size() >=
                160);
        const auto lateral = [](const Electrode& at) { return 120 * near(at, "P7", 0.6); };
        const std::size_t periodic =
            reportedFindings(analyse(withRepeatedWave(1, lateral, spikeAndWave))).size();
        QVERIFY(periodic >= 54 && periodic <= 60);
    }

    void groupsByField() {
        const std::vector<Scene> scenes{{Kind::Spikes, {0, 120}, "F8"}, {Kind::Spikes, {120, 60}, "P3"}};
        const AnalysisResult result =
            analyse(simulate({.seconds = 180, .seed = 2, .scenes = scenes}).recording);
        const std::vector<Finding> found = reportedFindings(result);
        const std::vector<SpikeGroup> groups = summariseSpikeGroups(found, spikeAnalysedSeconds(result));
        QCOMPARE(groups.size(), 2U);
        QCOMPARE((QStringList{groups[0].name, groups[1].name, groups[1].electrode}),
                 (QStringList{"F8", "P3", "P3"}));
        for (const int member : groups[1].members)
            QVERIFY(found[member].span.onsetSeconds > 120);
        COMPARE_NEAR(groups[0].perMinute, double(groups[0].members.size()) / 3, 1e-9);
        QCOMPARE(std::ranges::min_element(groups[0].average) - groups[0].average.begin(), peakSample);
    }

    void obeysRelabelledNeurons() {
        const Recording recording = spikesAtF8().recording;
        const std::vector<Finding> before = reportedFindings(analyse(recording));
        SpikeModel model = spikeModelFromJson(m_model.content);
        for (int neuron = 0; neuron < model.map.som.grid.count(); ++neuron)
            model.map.relabelled[neuron] = BlinkPattern;
        const int spared = before.front().details["neuron"].toInt();
        model.map.relabelled[spared] = heterogeneousNeuron;
        const auto analysis = makeSpikeAnalysis({spikeId, {}, spikeModelToJson(model)});
        const std::vector<Finding> after = reportedFindings(runAnalyses(recording, {analysis}).front());
        QVERIFY(!after.empty());
        for (const Finding& finding : after) {
            QCOMPARE(finding.details["neuron"].toInt(), spared);
            VERIFY_CONTAINS(finding.reason, "Uncertain");
        }
    }

    void saysWhyItCannotRun() {
        const AnalysisResult flat =
            analyse(recordingFromSamples(tenTwentyElectrodes(), SignalBlock(19, 2560, 256)));
        QCOMPARE(flat.state, AnalysisState::NotAnalysed);
        VERIFY_CONTAINS(flat.whyNot, "flat");
        VERIFY_CONTAINS(analyse(recordingFromSamples({"C3", "C4", "O1"}, SignalBlock(3, 2560, 256))).whyNot,
                        "it needs 6");
        Model damaged = m_model;
        damaged.content["pattern_rate_hz"] = 512;
        VERIFY_CONTAINS(test::errorOf([&] { makeSpikeAnalysis(damaged); }), "weights");
    }

    void ranksRealDischargesFirst() {
        REQUIRE_CORPUS();
        std::vector<Finding> found =
            reportedFindings(analyse(openRecording(test::corpusPath("discharges/sampleInput.edf"))));
        std::ranges::stable_sort(found, std::greater(), &Finding::confidence);
        found.resize(std::min<std::size_t>(found.size(), 10));
        for (const double seconds : {2.8, 508.4, 533.8}) {
            const auto isThere = [&](const Finding& finding) {
                return std::abs(finding.span.centreSeconds() - seconds) < 0.3;
            };
            QVERIFY2(std::ranges::any_of(found, isThere), qPrintable(QString::number(seconds)));
        }
    }
};

NASION_TEST(SpikeAnalysisTest)
#include "spike_analysis_test.moc"
