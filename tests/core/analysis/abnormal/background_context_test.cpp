#include "core/analysis/abnormal/abnormal_analysis.h"
#include "core/analysis/abnormal/age_norms.h"
#include "core/analysis/abnormal/background_analysis.h"
#include "core/analysis/coma/quantifier_analysis.h"
#include "core/analysis/finding_types.h"
#include "core/analysis/spectra/spectral_measures.h"
#include "core/recording/open_recording.h"
#include "tests/core/analysis/abnormal/planted_eeg.h"
#include "tests/support/test.h"

#include <QDir>

using namespace nasion;
using test::PlantedEeg;

/// The shipped model and the rules together, by age, state and what people stated.
class BackgroundContextTest : public QObject {
    Q_OBJECT

    struct Verdict {
        AnalysisResult model, rules;

        QString types() const {
            QStringList names;
            for (const AnalysisResult* result : {&model, &rules}) {
                for (const Finding& finding : reportedFindings(*result))
                    names.append(finding.type);
            }
            names.removeDuplicates();
            return names.join(' ');
        }
    };

    Model m_shipped = loadModel(test::sourcePath("resources/models/abnormal.nasion-model"));

    Verdict judge(Recording recording, std::optional<double> ageYears = {}) const {
        recording.ageYears = ageYears;
        const auto results =
            runAnalyses(recording, {makeAbnormalAnalysis(m_shipped), makeBackgroundAnalysis()});
        return {results[0], results[1]};
    }
    static Recording stating(const PlantedEeg& eeg, std::vector<StatedCondition> conditions) {
        Recording recording = eeg.recording();
        recording.conditions = std::move(conditions);
        return recording;
    }
    /// At rest, but slow from 40 to 120 s.
    static PlantedEeg slowInTheMiddle() {
        PlantedEeg eeg({.seconds = 160});
        const PlantedEeg slow({.seconds = 160, .diffuseSlowing = 0.9});
        asMatrix(eeg.block).middleCols(40 * 128, 80 * 128) =
            asMatrix(slow.block).middleCols(40 * 128, 80 * 128);
        return eeg;
    }
    double shareFlagged(const QString& folder, const QString& pattern,
                        std::optional<double> ageYears = {}) const {
        const QFileInfoList files = QDir(test::corpusPath(folder)).entryInfoList({pattern});
        const auto flagged = std::ranges::count_if(files, [&](const QFileInfo& file) {
            return !judge(openRecording(file.filePath()), ageYears).types().isEmpty();
        });
        return double(flagged) / double(files.size());
    }

private slots:
    void normsFollowTheAge() {
        QCOMPARE(normsAtAge({}).slowTolerance, 1);
        QCOMPARE(normsAtAge(0.3).lowestPosteriorHz, 0);
        QCOMPARE(normsAtAge(1).lowestPosteriorHz, 5);
        QCOMPARE(normsAtAge(2.5).lowestPosteriorHz, 6.5);
        QCOMPARE(normsAtAge(9).lowestPosteriorHz, 8);
        QVERIFY(normsAtAge(9).posteriorSlowWaves && !normsAtAge(1).posteriorSlowWaves &&
                !normsAtAge(30).posteriorSlowWaves);
        for (int years = 1; years <= 20; ++years)
            QVERIFY(normsAtAge(years).slowTolerance < normsAtAge(years - 1).slowTolerance);
    }

    void aToddlersRhythmIsSlowForAnAdult() {
        PlantedEeg eeg({.seconds = 60, .alphaMicrovolts = 0});
        eeg.addWave({"O1", "O2"}, {0, 60}, 6.5, 30);
        const Verdict adult = judge(eeg.recording());
        VERIFY_CONTAINS(adult.types(), "slow_posterior_rhythm");
        VERIFY_CONTAINS(judge(eeg.recording(), 9).types(), "slow_posterior_rhythm");
        const Verdict toddler = judge(eeg.recording(), 2);
        QCOMPARE(toddler.types(), "");
        VERIFY_CONTAINS(toddler.rules.notes.join(' '), "norms for the patient's age");
        QCOMPARE(toddler.rules.state, AnalysisState::Complete);
        VERIFY_CONTAINS(toddler.model.whyNot, "aged 18");
    }

    void aShortClipGetsAFindingInAReadersWords() {
        for (const double seconds : {10, 15}) {
            const Verdict slow = judge(PlantedEeg({.seconds = seconds, .diffuseSlowing = 1}).bipolarOnly());
            VERIFY_CONTAINS(slow.types(), "abnormal diffuse_slowing");
            QCOMPARE(slow.model.findings.front().span, (TimeSpan{0, seconds}));
            QVERIFY2(slow.model.findings.front().reason.startsWith("Diffuse"),
                     qPrintable(slow.model.findings.front().reason));
            const Verdict rest = judge(PlantedEeg({.seconds = seconds}).recording());
            QCOMPARE(rest.rules.state, AnalysisState::Complete);
            QCOMPARE(rest.types(), "");
        }
    }

    void whatPeopleStatedIsLeftOutAndNamed() {
        const PlantedEeg eeg = slowInTheMiddle();
        VERIFY_CONTAINS(judge(eeg.recording()).types(), "abnormal diffuse_slowing");
        const std::vector<std::pair<Condition, QString>> causes{
            {Condition::Hyperventilation, faultName(Fault::Hyperventilation)},
            {Condition::Photic, faultName(Fault::Photic)},
            {Condition::Artefact, faultName(Fault::Marked)},
            {Condition::Calibration, faultName(Fault::Marked)},
            {Condition::Drowsy, "drowsy"},
            {Condition::Asleep, "asleep"}};
        for (const auto& [condition, cause] : causes) {
            const Verdict verdict = judge(stating(eeg, {{condition, {40, 80}, {}, true}}));
            QCOMPARE(cause + verdict.types(), cause);
            VERIFY_CONTAINS(verdict.model.notes.join(' '), cause);
            VERIFY_CONTAINS(verdict.rules.notes.join(' '), cause);
            QVERIFY(std::isnan(verdict.model.track("abnormal")->valueAt(80)));
        }
    }

    void inSleepOnlyWhatHoldsThereIsJudged() {
        PlantedEeg eeg({.seconds = 90, .diffuseSlowing = 0.9});
        const StatedCondition asleep{Condition::Asleep, {0, 90}, {}, true};
        const Verdict verdict = judge(stating(eeg, {asleep}));
        QCOMPARE(verdict.types(), "");
        QCOMPARE(verdict.model.state, AnalysisState::NotAnalysed);
        QVERIFY(verdict.model.withheld);
        VERIFY_CONTAINS(verdict.model.whyNot, "the patient is asleep");
        VERIFY_CONTAINS(verdict.rules.headline, "sleep throughout");
        eeg.alter({"Fp2", "F8", "F4", "T8", "C4", "P8", "P4", "O2"}, {0, 90},
                  [](double value, double) { return 0.4 * value; });
        QCOMPARE(judge(stating(eeg, {asleep})).types(), "asymmetry");
    }

    void theDemoHasOnlyItsOwnSlowing() {
        const Verdict verdict = judge(demoRecording());
        VERIFY_CONTAINS(verdict.types(), "focal_slowing");
        for (const AnalysisResult* result : {&verdict.model, &verdict.rules}) {
            for (const Finding& finding : reportedFindings(*result))
                QVERIFY2(!finding.span.touches({345, 210}), qPrintable(finding.type));
        }
    }

    void spectraAndRulesGiveOneRhythm() {
        PlantedEeg eeg({.seconds = 150, .alphaMicrovolts = 0});
        eeg.addWave({"O1", "O2"}, {0, 30}, 9.4, 25);
        eeg.addWave({"O1", "O2"}, {30, 60}, 12, 50);
        eeg.addWave({"O1", "O2"}, {90, 60}, 6, 60);
        const Recording recording = stating(eeg, {{Condition::EyesClosed, {0, 30}},
                                                  {Condition::EyesOpen, {30, 60}},
                                                  {Condition::Photic, {90, 60}}});
        const double hz = judge(recording).rules.summary["posterior_rhythm_hz"].toDouble();
        COMPARE_NEAR(hz, 9.4, 0.1);
        for (const SpectraMontage montage : {SpectraMontage::Average, SpectraMontage::DoubleBanana})
            QCOMPARE(posteriorDominantHz(measureSpectra(recording, recording.span(), {montage, 4})), hz);
        COMPARE_NEAR(posteriorDominantHz(measureSpectra(recording, {43, 14})), 12, 0.1);
    }

    void longBurstsAreBurstSuppressionWithTheQuantifiersRatio() {
        PlantedEeg eeg({.seconds = 174});
        eeg.alter(eeg.labels, {0, 174}, [](double value, double seconds) {
            return value * (std::fmod(seconds, 38) < 22 ? 0.05 : 2);
        });
        const auto results =
            runAnalyses(eeg.recording(), {makeBackgroundAnalysis(), makeQuantifierAnalysis()});
        const std::vector<Finding> findings = reportedFindings(results[0]);
        QCOMPARE(findings.size(), 1);
        QCOMPARE(findings[0].type, "burst_suppression");
        QCOMPARE(findings[0].details["bursts"].toInt(), 4);
        COMPARE_NEAR(findings[0].details["suppression_ratio"].toDouble(), 110.0 / 174, 0.04);
        COMPARE_NEAR(findings[0].details["suppression_ratio"].toDouble(),
                     results[1].summary["suppression_ratio"].toDouble(), 0.01);
    }

    void aQuietMomentNearbyDoesNotHideASuppression() {
        PlantedEeg eeg;
        for (const TimeSpan& span : {TimeSpan{20, 14}, TimeSpan{58, 3}})
            eeg.alter(eeg.labels, span, [](double value, double) { return 0.05 * value; });
        QCOMPARE(Verdict({{}, judge(eeg.recording()).rules}).types(), "suppression");
    }

    void theMachinesOwnSignalsAreNoFinding() {
        PlantedEeg calibrated;
        calibrated.alter(calibrated.labels, {0, 30},
                         [](double, double seconds) { return std::fmod(seconds, 2) < 1 ? 50 : -50; });
        PlantedEeg tiny({.seconds = 60, .diffuseSlowing = 0.9});
        asMatrix(tiny.block) *= 1e-3F;
        QCOMPARE(judge(calibrated.recording()).types(), "");
        const Verdict wrongUnit = judge(tiny.recording());
        QCOMPARE(wrongUnit.model.state, AnalysisState::NotAnalysed);
        QCOMPARE(wrongUnit.rules.state, AnalysisState::NotAnalysed);
    }

    void healthyPeopleFromOtherPlacesAreLeftAlone() {
        REQUIRE_CORPUS();
        QVERIFY(shareFlagged("other_site", "*.edf") <= 0.1);
        QVERIFY(shareFlagged("children", "*.edf", 9) <= 0.1);
        QCOMPARE(judge(openRecording(test::corpusPath("discharges/sampleInput.edf"))).types(), "");
    }

    void patientsAreStillFound() {
        REQUIRE_CORPUS();
        QVERIFY(shareFlagged("ward", "*.edf") >= 0.9);
        QVERIFY(shareFlagged("seizure", "chb*_after.edf", 9) >= 0.5);
        VERIFY_CONTAINS(judge(openRecording(test::corpusPath("ward/V50.edf"))).types(), "burst_suppression");
        VERIFY_CONTAINS(judge(openRecording(test::corpusPath("ward/V58.edf"))).types(), "suppression");
    }
};

NASION_TEST(BackgroundContextTest)
#include "background_context_test.moc"
