#include "core/analysis/abnormal/background_analysis.h"

#include "core/analysis/abnormal/background_rules.h"
#include "core/analysis/abnormal/epoch_context.h"
#include "core/analysis/abnormal/suppression_rule.h"
#include "core/analysis/coma/suppression.h"
#include "core/base/tr.h"
#include "core/recording/patient.h"

#include <QLocale>

namespace nasion {
namespace {

ModelCard backgroundRulesCard() {
    return {
        Tr::tr("Background rules"),
        Tr::tr("Fixed thresholds on band powers and voltages of the double banana. Each finding gives the "
               "numbers that raised it."),
        Tr::tr("None: nothing is trained."),
        Tr::tr("Checked on simulated patterns, on healthy adults and children, and on clips from one "
               "hospital's wards."),
        {},
        {Tr::tr("The thresholds follow the patient's age, but were checked only on adults and on children of "
                "7 to 12."),
         Tr::tr(
             "Sedation, and drowsiness with no sleep near it, slow the EEG normally and are not recognised."),
         Tr::tr("Slowing and asymmetry must last about 20 s, or fill a shorter clip; brief or intermittent "
                "slowing is missed."),
         Tr::tr("Slowing at one electrode alone is taken for artefact."),
         Tr::tr("The confidence says how far a threshold is passed. It is no probability.")},
        {}};
}

/// The epochs that have signal, by what became of them.
struct EpochTally {
    int total = 0;
    int judged = 0;
    /// Of those judged.
    int asleep = 0;
    std::vector<int> spoiled;

    explicit EpochTally(const Background& background) {
        for (const int row : epochRowsOf(background.recording)) {
            ++total;
            if (!isJudgeable(background.epochs[row])) {
                spoiled.push_back(row);
                continue;
            }
            ++judged;
            asleep += int(background.sleeping[row]);
        }
    }
};

QString rhythmHeadline(const Background& background, const EpochTally& tally) {
    if (!std::isnan(background.rhythm.hz))
        return Tr::tr("Posterior rhythm: %1 Hz").arg(QLocale().toString(background.rhythm.hz, 'f', 1));
    if (tally.asleep > 0 && tally.asleep == tally.judged)
        return Tr::tr(
            "In or near sleep throughout: only asymmetry, focal slowing and suppression were judged");
    return {};
}

void explainBackground(const Background& background, const EpochTally& tally, AnalysisResult& result) {
    if (result.findings.empty() && tally.judged < (tally.total > 2 ? 2 : 1)) {
        result.state = AnalysisState::NotAnalysed;
        result.whyNot = tally.total == 0
                            ? Tr::tr("the rules need %1 s of unbroken signal").arg(shortestEpochSeconds)
                            : Tr::tr("too little of the signal can be judged (%1)")
                                  .arg(describeEpochFaults(result, tally.spoiled));
        return;
    }
    if (!tally.spoiled.empty())
        result.notes.append(Tr::tr("%1 of %2 epochs of 10 s were not judged, because of: %3.")
                                .arg(tally.spoiled.size())
                                .arg(tally.total)
                                .arg(describeEpochFaults(result, tally.spoiled)));
    if (tally.asleep > 0)
        result.notes.append(
            Tr::tr("In %1 of %2 epochs of 10 s the patient is asleep or drowsy, so only asymmetry, "
                   "focal slowing and suppression were judged there.")
                .arg(tally.asleep)
                .arg(tally.total));
    if (const int present = presentCount(background.standard.bipolar); present < bananaPairCount)
        result.notes.append(Tr::tr("Only %1 of the double banana's 18 pairs could be used.").arg(present));
    const std::optional<double> age = background.recording.ageYears;
    if (age && background.norms.slowTolerance > 1)
        result.notes.append(Tr::tr("Judged by the norms for the patient's age, %1.").arg(ageText(*age)));
}

class BackgroundAnalysis : public Analysis {
public:
    AnalysisInfo info() const override {
        return {"background", Tr::tr("Slowing, asymmetry and suppression"), "background-2", 0.5,
                backgroundRulesCard()};
    }

    QString obstacle(const Recording& recording, const StandardSignals& standard) const override {
        return whyTooFewPairs(recording, standard, fewestSuppressionPairs);
    }

    bool readsContext() const override { return true; }

    ChunkOutput run(const Chunk& chunk) const override {
        ChunkOutput output{{}, Background::tracksOf(chunk)};
        output.tracks.push_back(backgroundVoltageTrack(chunk));
        return output;
    }

    void conclude(const Recording& recording, AnalysisResult& result, const Progress&) const override {
        result.findings = suppressionFindings(recording, result);
        Background background(recording, result);
        const EpochTally tally(background);
        // The spectrum of a suppressed EEG is that of its noise, or of its bursts.
        for (const Finding& finding : result.findings) {
            for (int row = int(finding.span.onsetSeconds / epochSeconds);
                 row < std::ssize(background.epochs) && row * epochSeconds < finding.span.endSeconds(); ++row)
                background.epochs[row] = {};
        }
        for (const auto rule :
             {diffuseSlowingFindings, focalSlowingFindings, asymmetryFindings, slowPosteriorRhythmFindings})
            std::ranges::move(rule(background), std::back_inserter(result.findings));

        const auto hertz = [](double hz) { return std::isnan(hz) ? QJsonValue() : hz; };
        result.headline = rhythmHeadline(background, tally);
        result.summary = {{"posterior_rhythm_hz", hertz(background.rhythm.hz)},
                          {"posterior_rhythm_left_hz", hertz(background.rhythm.leftHz)},
                          {"posterior_rhythm_right_hz", hertz(background.rhythm.rightHz)},
                          {"epochs", tally.total},
                          {"epochs_judged", tally.judged},
                          {"epochs_asleep", tally.asleep}};
        if (result.state == AnalysisState::Complete)
            explainBackground(background, tally, result);
        result.tracks.clear();
    }
};

} // namespace

std::shared_ptr<const Analysis> makeBackgroundAnalysis() {
    return std::make_shared<BackgroundAnalysis>();
}

} // namespace nasion
