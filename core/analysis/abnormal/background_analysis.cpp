#include "core/analysis/abnormal/background_analysis.h"

#include "core/analysis/abnormal/background_rules.h"
#include "core/analysis/abnormal/suppression_rule.h"
#include "core/base/tr.h"

#include <QLocale>

namespace nasion {
namespace {

ModelCard backgroundRulesCard() {
    return {
        Tr::tr("Background rules"),
        Tr::tr("Fixed thresholds on band powers and voltages of the double banana. Each finding gives the "
               "numbers that raised it."),
        Tr::tr("None: nothing is trained."),
        Tr::tr("Checked on simulated patterns and on awake adults, not against neurologists' readings."),
        {},
        {Tr::tr("The thresholds are for awake adults. Sleep, sedation and childhood slow the EEG normally."),
         Tr::tr("Slowing and asymmetry must last about 20 s; brief or intermittent slowing is missed."),
         Tr::tr("Slowing at one electrode alone is taken for artefact."),
         Tr::tr("The confidence says how far a threshold is passed. It is no probability.")},
        {}};
}

class BackgroundAnalysis : public Analysis {
public:
    AnalysisInfo info() const override {
        return {"background", Tr::tr("Slowing, asymmetry and suppression"), "background-1", 0.5,
                backgroundRulesCard()};
    }

    QString obstacle(const Recording& recording, const StandardSignals& standard) const override {
        return whyTooFewPairs(recording, standard, 8);
    }

    ChunkOutput run(const Chunk& chunk) const override {
        ChunkOutput output{{}, suppressionRuleTracks(chunk)};
        output.tracks.push_back(epochMeasuresTrack(chunk));
        return output;
    }

    void conclude(const Recording& recording, AnalysisResult& result, const Progress&) const override {
        result.findings = suppressionFindings(result);
        std::vector<EpochMeasures> epochs = epochMeasuresOf(result);
        result.tracks.clear();
        const int judged = int(std::ranges::count_if(epochs, isJudgeable));
        // The spectrum of a suppressed EEG is that of its noise, or of its bursts.
        for (const Finding& finding : result.findings) {
            for (int row = int(finding.span.onsetSeconds / epochSeconds);
                 row < std::ssize(epochs) && row * epochSeconds < finding.span.endSeconds(); ++row)
                epochs[row] = {};
        }
        const StandardSignals standard(recording);
        for (const auto rule :
             {diffuseSlowingFindings, focalSlowingFindings, asymmetryFindings, slowPosteriorRhythmFindings})
            std::ranges::move(rule({recording, standard, epochs}), std::back_inserter(result.findings));

        const float posteriorHz = bestPosteriorHz(epochs);
        if (!std::isnan(posteriorHz))
            result.headline = Tr::tr("Posterior rhythm: %1 Hz").arg(QLocale().toString(posteriorHz, 'f', 1));
        result.summary = {{"posterior_rhythm_hz", std::isnan(posteriorHz) ? QJsonValue() : posteriorHz},
                          {"epochs_judged", judged}};
        if (result.state == AnalysisState::Complete)
            explain(recording, standard, judged, result);
    }

private:
    static void explain(const Recording& recording, const StandardSignals& standard, int judged,
                        AnalysisResult& result) {
        int total = 0;
        for (const ChunkPlace& chunk : planChunks(recording)) {
            for (const EpochPlace& place : epochPlaces(chunk))
                total += place.secondCount >= shortestEpochSeconds;
        }
        result.summary["epochs"] = total;
        if (result.findings.empty() && (total < 2 || judged < 2)) {
            result.state = AnalysisState::NotAnalysed;
            result.whyNot = total < 2 ? Tr::tr("the rules need about 20 s of signal")
                                      : Tr::tr("artefact or a flat signal leaves too little to judge");
            return;
        }
        if (judged < total)
            result.notes.append(
                Tr::tr("%1 of %2 epochs of 10 s were not judged, because of artefact or a flat signal.")
                    .arg(total - judged)
                    .arg(total));
        if (const int present = presentCount(standard.bipolar); present < bananaPairCount)
            result.notes.append(
                Tr::tr("Only %1 of the double banana's 18 pairs could be used.").arg(present));
        if (std::ranges::count(result.findings, "diffuse_slowing", &Finding::type) > 0)
            result.notes.append(Tr::tr("Diffuse slowing is normal in sleep and in children."));
    }
};

} // namespace

std::shared_ptr<const Analysis> makeBackgroundAnalysis() {
    return std::make_shared<BackgroundAnalysis>();
}

} // namespace nasion
