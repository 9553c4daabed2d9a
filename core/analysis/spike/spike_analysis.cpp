#include "core/analysis/spike/spike_analysis.h"

#include "core/analysis/spike/sleep_transients.h"
#include "core/analysis/spike/spike_groups.h"
#include "core/analysis/spike/spike_model.h"
#include "core/analysis/spike/spike_quality.h"
#include "core/analysis/spike/spike_rates.h"
#include "core/base/time_text.h"
#include "core/base/tr.h"

#include <QJsonArray>

namespace nasion {
namespace {

/// Half a sample late, so that rounding never moves a peak on a border into the second before.
double peakSecondsOf(const Finding& finding) {
    return finding.span.centreSeconds() + 0.5 / standardRateHz;
}

/// 0 where spikes were looked for, and NaN elsewhere.
Track emptySpikeScores(const Chunk& chunk, const SpikeQuality& quality) {
    Track scores{spikeId, 1, 1, true, chunk.firstSecond()};
    for (int second = 0; second < chunk.secondCount(); ++second)
        scores.values.push_back(quality.isSearched(chunk.firstSecond() + second) ? 0 : NAN);
    return scores;
}

/// Each second gets its highest confidence.
void enterSpikeScores(Track& scores, std::span<const Finding> findings) {
    for (const Finding& finding : findings) {
        const auto second = std::size_t(peakSecondsOf(finding));
        if (finding.type == spikeId && second < scores.values.size())
            scores.values[second] = std::fmax(scores.values[second], float(finding.confidence));
    }
}

/// The largest candidate of each blink or artefact that the judgement of the signal sees, unless it is part
/// of a discharge.
std::vector<Finding> mimicFindings(std::span<const Candidate> candidates,
                                   std::span<const SpikeVerdict> verdicts, const SpikeQuality& quality) {
    constexpr double sameEventSeconds = 0.8;
    std::vector<Mimic> mimics;
    for (const Candidate& candidate : candidates)
        mimics.push_back(quality.mimicAt(candidate));
    std::vector<Finding> findings;
    for (std::size_t index = 0; index < candidates.size(); ++index) {
        const Candidate& own = candidates[index];
        if (mimics[index] == Mimic::None)
            continue;
        bool leads = true;
        auto other = std::size_t(
            std::ranges::lower_bound(candidates, own.seconds - sameEventSeconds, {}, &Candidate::seconds) -
            candidates.begin());
        for (; leads && other < candidates.size() &&
               candidates[other].seconds <= own.seconds + sameEventSeconds;
             ++other) {
            const bool larger = std::abs(candidates[other].microvolts) > std::abs(own.microvolts);
            leads = verdicts[other].confidence < 0.5 && !(larger && mimics[other] != Mimic::None);
        }
        if (leads)
            findings.push_back(
                mimicFinding(own, mimics[index], 0.5 + 0.5 * own[Cue::Height] / (own[Cue::Height] + 5)));
    }
    return findings;
}

/// An artefact that goes on, such as muscle or the ECG, is one finding.
void joinArtefacts(std::vector<Finding>& findings) {
    constexpr double pauseSeconds = 2;
    std::vector<Finding> joined;
    std::map<QString, std::size_t> lastOfKind;
    for (Finding& finding : findings) {
        if (finding.type == artefactType) {
            const auto last = lastOfKind.find(finding.reason);
            if (last != lastOfKind.end() &&
                joined[last->second].span.widened(pauseSeconds).touches(finding.span)) {
                Finding& whole = joined[last->second];
                whole.span = TimeSpan::between(whole.span.onsetSeconds, finding.span.endSeconds());
                whole.confidence = std::max(whole.confidence, finding.confidence);
                whole.channels.append(finding.channels);
                whole.channels.removeDuplicates();
                continue;
            }
            lastOfKind[finding.reason] = joined.size();
        }
        joined.push_back(std::move(finding));
    }
    findings = std::move(joined);
}

QStringList layoutNotes(const ScalpLayout& layout) {
    QStringList notes;
    if (layout.fromBipolar)
        notes.append(
            Tr::tr("The recording is bipolar, so each discharge's field and electrode are estimates."));
    QStringList absent = tenTwentyElectrodes();
    absent.removeIf([&](const QString& name) { return layout.rowOf(name) >= 0; });
    if (!absent.isEmpty())
        notes.append(Tr::tr("Spikes were not looked for at %1.").arg(absent.join(", ")));
    return notes;
}

class SpikeAnalysis : public Analysis {
public:
    explicit SpikeAnalysis(const Model& model)
        : m_model(spikeModelFromJson(model.content)), m_info{spikeId, Tr::tr("Spikes"),
                                                             "2-" + model.version(), 0.5, model.card} {}

    AnalysisInfo info() const override { return m_info; }

    QString obstacle(const Recording& recording, const StandardSignals& standard) const override {
        return spikeObstacle(recording, standard);
    }

    bool readsContext() const override { return true; }

    ChunkOutput run(const Chunk& chunk) const override {
        const ScalpLayout layout = scalpLayout(chunk.standard());
        const SpikeQuality quality(chunk, layout);
        SignalBlock potentials = scalpPotentials(chunk, layout);
        quality.silenceTechnical(potentials);
        const SignalBlock none;
        std::vector<Candidate> candidates =
            findCandidates(std::move(potentials), layout, chunk.standard().ecg.empty() ? none : chunk.ecg(),
                           searchedSpan(chunk));
        std::erase_if(candidates, [&](const Candidate& candidate) { return quality.excludes(candidate); });
        const std::vector<SpikeVerdict> verdicts = judgeCandidates(m_model, candidates);

        ChunkOutput output;
        for (const auto& [index, confidence] : mergeCandidates(candidates, verdicts)) {
            if (!chunk.span().contains(candidates[index].seconds))
                continue;
            const int neuron = verdicts[index].neuron;
            output.findings.push_back(dischargeFinding(candidates[index], confidence, neuron,
                                                       m_model.map.label(neuron) == heterogeneousNeuron));
            noteSleepTransient(output.findings.back(), sleepTransientLike(candidates[index]));
        }
        for (Finding& finding : mimicFindings(candidates, verdicts, quality)) {
            if (chunk.span().contains(peakSecondsOf(finding)))
                output.findings.push_back(std::move(finding));
        }
        output.tracks.push_back(emptySpikeScores(chunk, quality));
        return output;
    }

    void conclude(const Recording& recording, AnalysisResult& result, const Progress&) const override {
        const double analysedSeconds = spikeAnalysedSeconds(result);
        if (analysedSeconds == 0) {
            if (result.state != AnalysisState::Running) {
                result.state = AnalysisState::NotAnalysed;
                result.whyNot = Tr::tr("the channels are flat, hold no EEG, or are marked as artefact");
            }
            return;
        }
        const int discounted = discountSleepTransients(result);
        enterSpikeScores(*std::ranges::find(result.tracks, spikeId, &Track::name), result.findings);
        joinArtefacts(result.findings);
        assignSpikeGroups(result.findings, m_info.threshold);
        std::vector<Finding> reported;
        std::ranges::copy_if(result.findings, std::back_inserter(reported), [this](const Finding& finding) {
            return finding.type == spikeId && finding.confidence >= m_info.threshold;
        });
        result.tracks.push_back(spikeDensity(*result.track(spikeId), reported));
        result.summary = spikeSummary(reported, analysedSeconds);
        result.notes = layoutNotes(scalpLayout(StandardSignals(recording)));
        double unsearchedSeconds = -analysedSeconds;
        for (const ChunkPlace& whole : planChunks(recording, INT_MAX))
            unsearchedSeconds += whole.secondCount;
        if (result.state == AnalysisState::Complete && unsearchedSeconds > 0)
            result.notes.append(
                Tr::tr("%1 was not searched for spikes: it is flat, no EEG, or marked as artefact.")
                    .arg(formatDuration(unsearchedSeconds)));
        if (discounted > 0)
            result.notes.append(
                Tr::tr("Sharp waves taken for normal sleep: %L1. A higher sensitivity lists them.")
                    .arg(discounted));
        if (m_model.simulated)
            result.notes.append(
                Tr::tr("The spike detector learned from simulated discharges, and its sensitivity "
                       "on patients has not been measured."));
    }

private:
    SpikeModel m_model;
    AnalysisInfo m_info;
};

} // namespace

std::shared_ptr<const Analysis> makeSpikeAnalysis(const Model& model) {
    return std::make_shared<SpikeAnalysis>(model);
}

QString spikeObstacle(const Recording& recording, const StandardSignals& standard) {
    if (scalpLayout(standard).count() > 0)
        return {};
    const QString why = whyTooFewPairs(recording, standard, ScalpLayout::fewestElectrodes);
    return why.isEmpty()
               ? Tr::tr("a field needs at least %1 good 10-20 electrodes").arg(ScalpLayout::fewestElectrodes)
               : why;
}

} // namespace nasion
