#include "core/analysis/coma/quantifier_analysis.h"
#include "core/analysis/quality/quality_analysis.h"
#include "core/analysis/quality/quality_tracks.h"
#include "core/analysis/seizure/seizure_analysis.h"
#include "core/analysis/spectra/spectra.h"
#include "core/analysis/trends/trend_tracks.h"
#include "core/analysis/trends/trends_analysis.h"
#include "core/base/random.h"
#include "core/microstates/microstates.h"
#include "core/recording/open_recording.h"
#include "core/recording/quality/judge_signal.h"
#include "tests/core/analysis/abnormal/planted_eeg.h"
#include "tests/support/test.h"

#include <QJsonArray>

using namespace nasion;
using test::PlantedEeg;

class QualityTest : public QObject {
    Q_OBJECT

    /// For a channel, by its index, and a time.
    using Waveform = std::function<double(int channel, double seconds)>;
    static constexpr TimeSpan stretch{20, 30};

    static double sine(double hz, double seconds) { return std::sin(2 * std::numbers::pi * hz * seconds); }
    static double square(double hz, double seconds) { return sine(hz, seconds + 0.1) > 0 ? 1 : -1; }

    static Recording digitised(Recording recording) {
        for (Channel& channel : recording.channels)
            channel.physicalStep = 0.1;
        return recording;
    }

    /// The stretch holds the waveform and an amplifier's noise, over `eegShare` of the EEG.
    static Recording withStretch(const Recording& source, const Waveform& waveform, double eegShare = 0) {
        QStringList labels;
        for (const Channel& channel : source.channels)
            labels.append(channel.label);
        SignalBlock block = readChannels(source, allChannels(source), source.segments.front(), source.span());
        Random random(3);
        for (int row = 0; row < block.channelCount; ++row) {
            for (int at = block.sampleAt(stretch.onsetSeconds); at < block.sampleAt(stretch.endSeconds());
                 ++at) {
                float& value = block.channel(row)[at];
                value = float(eegShare * value + waveform(row, block.secondsAt(at)) + random.normal());
            }
        }
        return digitised(recordingFromSamples(labels, block));
    }

    static std::vector<int> allChannels(const Recording& recording) {
        std::vector<int> channels(recording.channels.size());
        std::iota(channels.begin(), channels.end(), 0);
        return channels;
    }

    static QualityMap judge(const Recording& recording) {
        return judgeSpan(recording, allChannels(recording), recording.segments.front(), recording.span());
    }

    /// In how many seconds of the span any channel has one of the faults.
    static int secondsWith(const QualityMap& map, Faults faults, const TimeSpan& span) {
        int count = 0;
        for (auto second = int(span.onsetSeconds); second < span.endSeconds(); ++second)
            count += map.anywhere(second).testAnyFlags(faults);
        return count;
    }

    static QStringList labelsWith(const Recording& recording, Fault fault, int second) {
        const QualityMap map = judge(recording);
        QStringList labels;
        for (const int row : map.channels()) {
            if (map.at(row, second).testFlag(fault))
                labels.append(recording.channels[row].label);
        }
        return labels;
    }

    static AnalysisResult qualityOf(const Recording& recording, const RunOptions& options = {}) {
        return runAnalyses(recording, {makeQualityAnalysis()}, {}, options).front();
    }

    static AnalysisResult seizuresOf(const Recording& recording) {
        const Model model = loadModel(test::sourcePath("resources/models/seizure.nasion-model"));
        return runAnalyses(recording, {makeSeizureAnalysis(model)}).front();
    }

    static PlantedEeg withScene(Scene::Kind kind) {
        return PlantedEeg({.seconds = 70, .scenes = {{{kind, stretch}}}});
    }

private slots:
    void brainWavesAreNoArtefact() {
        for (const auto kind : {Scene::Kind::LightSleep, Scene::Kind::FocalSlowing, Scene::Kind::Spikes}) {
            const PlantedEeg eeg = withScene(kind);
            for (const Recording& recording : {eeg.recording(), eeg.bipolarOnly()})
                QCOMPARE(secondsWith(judge(digitised(recording)), faults::gross | Fault::Ecg, {0, 70}), 0);
        }
    }

    void findsEachTechnicalStretch() {
        const auto own = [](int channel) { return 40.0 + 9 * channel; };
        const auto decaying = [](int, double seconds) {
            return 100 * square(0.25, seconds) * std::exp(-std::fmod(seconds + 0.1, 2) / 0.3);
        };
        const std::vector<std::tuple<Fault, Waveform, double>> kinds{
            {Fault::Calibration, [](int, double seconds) { return 50 * square(1, seconds); }, 0},
            {Fault::Calibration, [](int, double seconds) { return 25 * square(0.37, seconds); }, 0},
            {Fault::Calibration, decaying, 0},
            {Fault::Calibration, [](int, double seconds) { return 50 * sine(10, seconds); }, 0},
            {Fault::ImpedanceCheck, [&](int row, double seconds) { return own(row) * sine(7.8, seconds); },
             0},
            {Fault::ImpedanceCheck,
             [&](int row, double seconds) { return 2 * own(row) * sine(31.25, seconds + row); }, 1},
            {Fault::Unplugged, [&](int row, double seconds) { return own(row) * sine(50, seconds); }, 0},
            {Fault::Unplugged, [](int, double seconds) { return 300 * sine(60, seconds); }, 0}};
        const PlantedEeg eeg({.seconds = 70});
        for (const auto& [fault, waveform, eegShare] : kinds) {
            for (const Recording& source : {eeg.recording(), eeg.bipolarOnly()}) {
                const QualityMap map = judge(withStretch(source, waveform, eegShare));
                QCOMPARE(secondsWith(map, fault, stretch), 30);
                QCOMPARE(secondsWith(map, faults::technical, {0, 17}) +
                             secondsWith(map, faults::technical, {53, 17}),
                         0);
            }
        }
    }

    void aPatientIsNeverTechnical() {
        const Recording eeg = PlantedEeg({.seconds = 70}).recording();
        const std::vector<std::pair<Waveform, double>> kinds{
            // Suppression, hum on sound EEG, a steady rhythm on it, and a paced heart over a silent brain.
            {[](int, double) { return 0; }, 0.03},
            {[](int row, double seconds) { return 30 * (row + 1) * sine(50, seconds); }, 1},
            {[](int row, double seconds) { return 15 * (row + 5) * sine(3, seconds); }, 1},
            {[](int row, double seconds) { return std::fmod(seconds, 1) < 0.04 ? 30 + row : 0; }, 0}};
        for (const auto& [waveform, eegShare] : kinds)
            QCOMPARE(secondsWith(judge(withStretch(eeg, waveform, eegShare)), faults::noSignal, {0, 70}), 0);
        for (const auto kind : {Scene::Kind::FocalSeizure, Scene::Kind::AbsenceSeizure})
            QCOMPARE(secondsWith(judge(digitised(withScene(kind).recording())), faults::noSignal, {0, 70}),
                     0);
    }

    void aWrongUnitIsDoubtedAndNothingIsJudged() {
        for (const float factor : {1e-3F, 1e3F}) {
            PlantedEeg eeg = withScene(Scene::Kind::FocalSeizure);
            asMatrix(eeg.block) *= factor;
            VERIFY_CONTAINS(qualityOf(eeg.recording()).notes.join(' '), "unit may be wrong");
            const AnalysisResult seizures = seizuresOf(eeg.recording());
            QCOMPARE(seizures.state, AnalysisState::NotAnalysed);
            VERIFY_CONTAINS(seizures.whyNot, "unit");
            QCOMPARE(runAnalyses(eeg.recording(), {makeQuantifierAnalysis()}).front().state,
                     AnalysisState::NotAnalysed);
        }
    }

    void aPopIsItsElectrodesOwn() {
        PlantedEeg eeg;
        eeg.alter({"C3"}, {30.3, 3}, [](double value, double seconds) {
            return value + 400 * std::exp((30.3 - seconds) / 0.2);
        });
        QCOMPARE(labelsWith(eeg.recording(), Fault::Pop, 30), QStringList{"C3"});
        QCOMPARE(labelsWith(eeg.bipolarOnly(), Fault::Pop, 30), (QStringList{"F3-C3", "C3-P3"}));
    }

    void findsBlinksAndMuscleWhereTheyWerePlanted() {
        const Simulation waking = simulate(
            {.seconds = 70, .scenes = {{{Scene::Kind::EyesOpen, {0, 40}}, {Scene::Kind::Muscle, {50, 10}}}}});
        const Recording& recording = waking.recording;
        const QualityMap map = judgeSpan(recording, StandardSignals(recording).channels,
                                         recording.segments.front(), recording.span());
        const std::vector<TrueEvent> blinks = waking.eventsOfType("blink");
        const auto found = std::ranges::count_if(
            blinks, [&](const TrueEvent& blink) { return secondsWith(map, faults::eyes, blink.span) > 0; });
        QVERIFY(blinks.size() >= 5);
        QVERIFY(10 * found >= 8 * std::ssize(blinks));
        QCOMPARE(secondsWith(map, faults::eyes, {42, 28}), 0);
        QVERIFY(secondsWith(map, Fault::Muscle, {50, 10}) >= 8);
        QCOMPARE(secondsWith(map, Fault::Muscle, {0, 48}), 0);
    }

    void frontalDeltaIsNoBlink() {
        PlantedEeg eeg;
        eeg.addWave({"Fp1", "Fp2"}, stretch, 2, 140);
        eeg.addWave({"F3", "Fz", "F4", "F7", "F8"}, stretch, 2, 80);
        QCOMPARE(secondsWith(judge(eeg.recording()), faults::eyes, stretch), 0);
    }

    void namesTheHeartbeatWithOrWithoutALead() {
        const auto beating = [](double widthSeconds, bool withLead) {
            PlantedEeg eeg(
                {.seconds = 60, .backgroundMicrovolts = 4, .alphaMicrovolts = 4, .microstateMicrovolts = 2});
            const auto wave = [=](double seconds) {
                return std::exp(-std::pow((std::fmod(seconds, 0.85) - 0.4) / widthSeconds, 2));
            };
            for (const QString& name : tenTwentyElectrodes()) {
                const Electrode& place = requireElectrode(name);
                eeg.alter({name}, {0, 60}, [&](double value, double seconds) {
                    return value - 30 * (0.8 * place.x + 0.6 * place.y) * wave(seconds);
                });
            }
            if (withLead) {
                eeg.labels.append("ECG");
                eeg.block.values.resize(std::size_t(++eeg.block.channelCount) * eeg.block.sampleCount);
                eeg.alter({"ECG"}, {0, 60}, [&](double, double seconds) { return 900 * wave(seconds); });
            }
            return qualityOf(eeg.recording()).notes.join(' ');
        };
        VERIFY_CONTAINS(beating(0.015, true), "ECG artefact");
        VERIFY_CONTAINS(beating(0.015, false), "ECG artefact");
        // As broad as a periodic discharge, and with no lead to say that it is the heart.
        QCOMPARE(beating(0.06, false), QString());
    }

    void marksAreLeftOutButHideNoSeizure() {
        Recording recording = withScene(Scene::Kind::FocalSeizure).recording();
        recording.conditions = {{Condition::Artefact, {5, 2}, {"T3"}},
                                {Condition::Artefact, stretch},
                                {Condition::Photic, {55, 10}}};
        QCOMPARE(labelsWith(recording, Fault::Marked, 6), QStringList{"T7"});
        QVERIFY(!seizuresOf(recording).findings.empty());
        QCOMPARE(seizuresOf(recording).findings,
                 seizuresOf(withScene(Scene::Kind::FocalSeizure).recording()).findings);

        const Spectra spectra = measureSpectra(recording, recording.span());
        QCOMPARE(spectra.leftOutSeconds, 42);
        QVERIFY(spectra.leftOutFor.testFlags(Fault::Marked | Fault::Photic));
        COMPARE_NEAR(analyseMicrostates(recording, recording.span(), {}).leftOutSeconds, 42, 0.1);
    }

    void aSignalFullOfArtefactStillLosesWhatIsMarked() {
        PlantedEeg eeg({.seconds = 70});
        eeg.addWave(eeg.labels.first(9), {0, 70}, 33, 90);
        Recording recording = eeg.recording();
        recording.conditions = {{Condition::Artefact, stretch}};
        const Spectra spectra = measureSpectra(recording, recording.span());
        QCOMPARE(spectra.leftOutSeconds, 30);
        VERIFY_CONTAINS(spectra.warnings.join(' '), "only this was left out: marked");
    }

    void aStoredReferenceIsSoundAndADeadElectrodeIsNot() {
        PlantedEeg eeg;
        eeg.alter({"Cz"}, {0, 90}, [](double, double) { return 0; });
        Recording recording = eeg.recording();
        QCOMPARE(labelsWith(recording, Fault::Flat, 30), QStringList{"Cz"});
        recording.channels[eeg.labels.indexOf("Cz")].isStoredReference = true;
        QCOMPARE(labelsWith(recording, Fault::Flat, 30), QStringList());
    }

    void theReaderIsToldWhatWasLeftOut() {
        const Recording recording =
            withStretch(PlantedEeg({.seconds = 130}).recording(),
                        [](int row, double seconds) { return (50 + 9 * row) * sine(50, seconds); });
        const AnalysisResult result = qualityOf(recording);
        VERIFY_CONTAINS(result.notes.join(' '), "Not judged: unplugged electrodes");
        COMPARE_NEAR(result.summary["stretches"].toArray().at(0)["onset_s"].toDouble(), 20, 1);
        COMPARE_NEAR(result.summary["usable_share"].toDouble(), 100 / 130.0, 0.02);
        QCOMPARE(result.track(quality::usableTrack)->valueAt(35), 0.0F);
        QCOMPARE(result.track(quality::usableTrack)->valueAt(70), 1.0F);
        QCOMPARE(quality::leadingFaultsIn(result, {30, 10}).everywhere(35), Faults(Fault::Unplugged));

        const AnalysisResult seizures = seizuresOf(recording);
        QVERIFY(std::isnan(seizures.track("seizure")->valueAt(35)));
        VERIFY_CONTAINS(seizures.notes.join(' '), "not searched for seizures: unplugged");
        const AnalysisResult trends = runAnalyses(recording, {makeTrendsAnalysis()}).front();
        for (const QString& track : {trends::spectrogramLeft, trends::aeegLeft, trends::suppressionRatio})
            QVERIFY(std::isnan(trends.track(track)->valueAt(35)));
    }

    void theChunkSizeChangesNothing() {
        const Recording recording = digitised(simulate({.seconds = 240}).recording);
        const AnalysisResult usual = qualityOf(recording);
        QVERIFY(usual.summary["fault_s"]["muscle"].toInt() > 0);
        QCOMPARE(qualityOf(recording, {.chunkSeconds = 60}).summary, usual.summary);
    }

    void humOnAWardIsToldFromOpenInputs() {
        REQUIRE_CORPUS();
        const auto unpluggedSeconds = [](const QString& name) {
            return qualityOf(openRecording(test::corpusPath(name)))
                .summary.value("fault_s")["unplugged"]
                .toInt();
        };
        QVERIFY(unpluggedSeconds("ward/S17.edf") > 30);
        QCOMPARE(unpluggedSeconds("ward/S19.edf"), 0);
        QCOMPARE(unpluggedSeconds("ward/V58.edf"), 0);
    }
};

NASION_TEST(QualityTest)
#include "quality_test.moc"
