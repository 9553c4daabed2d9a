#include "core/analysis/finding_types.h"
#include "core/analysis/run_analyses.h"
#include "core/analysis/spike/spike_analysis.h"
#include "core/analysis/spike/spike_groups.h"
#include "core/recording/open_recording.h"
#include "tests/core/analysis/sleep/planted_waves.h"
#include "tests/support/test.h"

using namespace nasion;

class SpikeContextTest : public QObject {
    Q_OBJECT

    using Planted = test::PlantedWaves;

    Model m_model;

    AnalysisResult analyse(const Recording& recording) const {
        return runAnalyses(recording, {makeSpikeAnalysis(m_model)}).front();
    }

    static std::vector<SpikeGroup> groupsOf(const AnalysisResult& result) {
        return summariseSpikeGroups(reportedFindings(result), spikeAnalysedSeconds(result));
    }

    static Planted quietEeg() {
        return Planted({.seconds = 120, .alphaMicrovolts = 0, .microstateMicrovolts = 0});
    }

    static Planted::Wave discharge(double microvolts) {
        return [=](double seconds) {
            return microvolts *
                   (-Planted::bell(seconds, 2.5, 0.014) + 0.3 * Planted::bell(seconds, 2.55, 0.02) -
                    0.55 * Planted::bell(seconds, 2.68, 0.05));
        };
    }

    static Recording stated(Recording recording, Condition condition) {
        recording.conditions = {{condition, recording.span()}};
        return recording;
    }

private slots:
    void initTestCase() { m_model = loadModel(test::sourcePath("resources/models/spike.nasion-model")); }

    void takesNoTransientOfSleepForASpike() {
        const auto vertexWave = [](double seconds) {
            return -150 * Planted::bell(seconds, 2.5, 0.026) + 45 * Planted::bell(seconds, 2.62, 0.06);
        };
        const auto occipital = [](double seconds) {
            return 85 * std::max(0.0, 1 - std::abs(seconds - 2.5) / (seconds < 2.5 ? 0.04 : 0.07));
        };
        for (const auto& [centre, wave] :
             {std::pair<QString, Planted::Wave>{"Cz", vertexWave}, {"Oz", occipital}}) {
            const Recording recording = quietEeg().add(centre, 0.55, 6, wave).recording();
            const std::size_t awake = reportedFindings(analyse(stated(recording, Condition::Awake))).size();
            const AnalysisResult asleep = analyse(stated(recording, Condition::Asleep));
            qInfo("%s: %zu awake, %zu asleep", qPrintable(centre), awake, reportedFindings(asleep).size());
            QVERIFY(awake >= 8);
            QVERIFY(reportedFindings(asleep).size() <= 1);
            QVERIFY(std::ranges::count_if(asleep.track(spikeId)->values,
                                          [](float score) { return score >= 0.5F; }) <= 1);
            QVERIFY(std::ranges::count_if(asleep.findings, [](const Finding& found) {
                        return found.reason.startsWith("Probably");
                    }) >= 7);
            VERIFY_CONTAINS(asleep.notes.join(' '), "normal sleep");
        }
    }

    void keepsDischargesInSleep() {
        for (const auto& [centre, width] :
             {std::pair{"F8", 0.55}, {"C3", 0.55}, {"Cz", 0.55}, {"O1", 0.55}, {"Fz", 0.9}}) {
            const Recording recording = quietEeg().add(centre, width, 6, discharge(130)).recording();
            QVERIFY2(reportedFindings(analyse(stated(recording, Condition::Asleep))).size() >= 18, centre);
        }
    }

    void leavesOutWhatIsMarked() {
        const Recording whole = quietEeg().add("F8", 0.55, 6, discharge(130)).recording();
        for (Recording recording :
             {whole, test::storedAsPairs(whole, {"Fp2-F8", "F8-T8", "T8-P8", "P8-O2", "Fp2-F4", "F4-C4",
                                                 "C4-P4", "P4-O2"})}) {
            recording.conditions = {{Condition::Artefact, {30, 30}}, {Condition::Artefact, {60, 30}, {"O2"}}};
            const AnalysisResult result = analyse(recording);
            QCOMPARE(result.summary["analysed_s"], 90);
            QVERIFY(std::isnan(result.track(spikeId)->valueAt(45)));
            COMPARE_NEAR(double(reportedFindings(result).size()), 15, 1);
            for (const Finding& finding : result.findings)
                QVERIFY(!(TimeSpan{30, 30}).contains(finding.span.centreSeconds()));
        }
    }

    void leavesOutACalibration() {
        Planted eeg = quietEeg().add("F8", 0.55, 6, discharge(130));
        for (int row = 0; row < eeg.block.channelCount; ++row) {
            for (int sample = 0; sample < eeg.block.sampleAt(30); ++sample)
                eeg.block.channel(row)[sample] = std::fmod(eeg.block.secondsAt(sample), 2) < 1 ? 50 : -50;
        }
        const AnalysisResult result = analyse(eeg.recording());
        COMPARE_NEAR(result.summary["analysed_s"].toDouble(), 90, 1);
        VERIFY_CONTAINS(result.notes.join(' '), "was not searched for spikes");
        QCOMPARE(reportedFindings(result).size(), 15U);
        QVERIFY(result.findings.front().span.onsetSeconds > 30);
    }

    void makesOneGroupOfOneFocus() {
        std::uint64_t seed = 0;
        // Foci between electrodes, with waves of both signs and two widths, as a patient's are.
        for (const char* centre : {"FT8", "FC6", "TP7", "FC3", "PO4", "AF7"}) {
            const auto broad = [](double seconds) { return -discharge(110)(2.5 + (seconds - 2.5) / 1.6); };
            const Recording recording = Planted({.seconds = 120, .seed = ++seed})
                                            .add(centre, 0.55, 11, discharge(110))
                                            .add(centre, 0.55, 11, broad, {5, 115})
                                            .recording();
            const AnalysisResult result = analyse(recording);
            const std::vector<Finding> found = reportedFindings(result);
            const std::vector<SpikeGroup> groups = groupsOf(result);
            QVERIFY2(found.size() >= 10 && groups.size() == 1, centre);
            const auto peaksThere = [&](const Finding& finding) {
                return finding.channels.first() == groups[0].name;
            };
            QVERIFY2(3 * std::ranges::count_if(found, peaksThere) >= std::ssize(found), centre);
            QCOMPARE(groups[0].electrode, groups[0].name);
            QVERIFY2(std::abs(groups[0].average[peakSample]) > 0.4 * groups[0].microvolts, centre);
        }
    }

    void keepsTheSidesApart() {
        const AnalysisResult result = analyse(quietEeg()
                                                  .add("F8", 0.55, 6, discharge(130), {0, 60})
                                                  .add("F7", 0.55, 6, discharge(130), {60, 36})
                                                  .add("Fz", 0.9, 6, discharge(200), {96, 24})
                                                  .recording());
        QStringList names;
        for (const SpikeGroup& group : groupsOf(result))
            names.append(group.name);
        QCOMPARE(names, (QStringList{"F8", "F7", "Fz"}));
    }

    void listsTheRealDischargesOfSleepTogether() {
        REQUIRE_CORPUS();
        const AnalysisResult result = analyse(openRecording(test::corpusPath("discharges/sampleInput.edf")));
        const std::vector<Finding> found = reportedFindings(result);
        const SpikeGroup group = groupsOf(result).at(0);
        QCOMPARE(group.name, "F8");
        QCOMPARE(group.members.size(), 3U);
        const std::array seconds{2.8, 508.4, 533.8};
        for (std::size_t index = 0; index < seconds.size(); ++index)
            COMPARE_NEAR(found[group.members[index]].span.centreSeconds(), seconds[index], 0.1);
        QVERIFY(found.size() <= 4);
    }
};

NASION_TEST(SpikeContextTest)
#include "spike_context_test.moc"
