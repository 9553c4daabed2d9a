#include "core/analysis/seizure/seizure_analysis.h"

#include "core/analysis/quality/left_out.h"
#include "core/analysis/seizure/artefact_doubt.h"
#include "core/analysis/seizure/moments.h"
#include "core/analysis/seizure/seizure_description.h"
#include "core/analysis/seizure/seizure_events.h"
#include "core/analysis/seizure/seizure_features.h"
#include "core/analysis/seizure/seizure_model.h"
#include "core/base/json.h"
#include "core/base/time_text.h"
#include "core/base/tr.h"

namespace nasion {
namespace seizure {
namespace {

/// Raise it whenever a change to the code changes the results, since they are cached.
constexpr int analysisRevision = 4;

const QString scoreTrackName = QStringLiteral("seizure");
const QString evidenceTrackName = QStringLiteral("seizure_evidence");
/// For each second, a bit for each pair that is flat.
const QString flatTrackName = QStringLiteral("seizure_flat_pairs");
const QString technicalTrackName = QStringLiteral("seizure_technical");

Faults technicalFaultsAt(const Chunk& chunk, int second) {
    return chunk.quality().everywhere(second) & faults::technical;
}

Track flatPairTrack(const Chunk& chunk) {
    Track track{flatTrackName, 1, 1, false, chunk.firstSecond()};
    for (int second = 0; second < chunk.secondCount(); ++second) {
        const Faults technical = technicalFaultsAt(chunk, chunk.firstSecond() + second);
        int bits = 0;
        for (int pair = 0; pair < pairCount && !technical; ++pair)
            bits |= chunk.stage<LivePairs>().live(pair, chunk.firstSecond() + second) ? 0 : 1 << pair;
        track.values.push_back(float(bits));
    }
    return track;
}

void noteLostPairs(const Recording& recording, const Track& flat, int secondCount, AnalysisResult& result) {
    QStringList missing;
    QStringList flattened;
    const StandardSignals standard(recording);
    for (int pair = 0; pair < pairCount; ++pair) {
        const auto flatSeconds = std::ranges::count_if(
            flat.values, [pair](float bits) { return !std::isnan(bits) && (int(bits) >> pair & 1) != 0; });
        if (standard.bipolar[pair].missing())
            missing.append(standard.bipolar[pair].name);
        else if (2 * flatSeconds > secondCount)
            flattened.append(standard.bipolar[pair].name);
    }
    if (!missing.isEmpty())
        result.notes.append(
            Tr::tr("Missing or marked bad, so not searched for seizures: %1.").arg(missing.join(", ")));
    if (!flattened.isEmpty())
        result.notes.append(Tr::tr("Flat most of the time, and then not searched for seizures: %1.")
                                .arg(flattened.join(", ")));
    result.summary["missing_pairs"] = toJsonArray(missing);
    result.summary["flat_pairs"] = toJsonArray(flattened);
}

void summariseSeizures(const Recording& recording, const Track& scores, const Track& flat,
                       AnalysisResult& result) {
    const auto known = [](const Track& track) {
        return int(std::ranges::count_if(track.values, [](float value) { return !std::isnan(value); }));
    };
    const int analysed = known(scores);
    const int recorded = known(flat);
    const Faults technical = faultsInTrack(*result.track(technicalTrackName));
    if (analysed == 0) {
        result.state = AnalysisState::NotAnalysed;
        result.whyNot =
            technical ? whyNothingIsLeft(technical)
                      : Tr::tr("fewer than %1 pairs of the double banana carry a signal").arg(fewestPairs);
        return;
    }
    noteLostPairs(recording, flat, recorded, result);
    if (analysed < recorded)
        result.notes.append(technical ? Tr::tr("%1 was not searched for seizures: %2.")
                                            .arg(formatDuration(recorded - analysed), faultNames(technical))
                                      : Tr::tr("%1 of flat signal was not searched for seizures.")
                                            .arg(formatDuration(recorded - analysed)));
    int count = 0;
    double seconds = 0;
    for (const Finding& finding : result.findings) {
        if (finding.confidence >= result.info.threshold) {
            ++count;
            seconds += finding.span.durationSeconds;
        }
    }
    result.summary["count"] = count;
    result.summary["flagged_s"] = seconds;
    result.summary["analysed_s"] = analysed;
}

void noteSetAside(std::span<const TimeSpan> runs, AnalysisResult& result) {
    QJsonArray listed;
    for (const TimeSpan& run : runs)
        listed.append(QJsonObject{{"onset_s", run.onsetSeconds}, {"duration_s", run.durationSeconds}});
    result.summary["probably_artefact"] = listed;
    if (!runs.empty())
        result.notes.append(
            Tr::tr("Weak findings that are probably artefact, and show at a raised sensitivity: %1.")
                .arg(runs.size()));
}

class SeizureAnalysis : public Analysis {
public:
    explicit SeizureAnalysis(const Model& model)
        : m_model(SeizureModel::load(model.content)),
          m_info{"seizure", Tr::tr("Seizures"), QString("%1/%2").arg(analysisRevision).arg(model.version()),
                 0.5, model.card} {}

    AnalysisInfo info() const override { return m_info; }

    QString obstacle(const Recording& recording, const StandardSignals& standard) const override {
        constexpr double shortestSeconds = 3;
        if (recording.durationSeconds() < shortestSeconds)
            return Tr::tr("the recording is shorter than %1 s").arg(shortestSeconds);
        return whyTooFewPairs(recording, standard, fewestPairs);
    }

    ChunkOutput run(const Chunk& chunk) const override {
        const Measures measures = measureChunk(chunk);
        chunk.throwIfCancelled();
        Track evidence{
            evidenceTrackName,
            1,
            1,
            false,
            chunk.firstSecond(),
            m_model.evidence(m_model.usesMoments ? momentFeatures(chunk) : detectorFeatures(measures))};
        Track technical = faultTrack(chunk, technicalTrackName,
                                     [&](int second) { return technicalFaultsAt(chunk, second); });
        // The moments are measured on the recorded channels, whatever they hold.
        for (std::size_t second = 0; second < evidence.values.size(); ++second)
            evidence.values[second] = technical.values[second] == 0 ? evidence.values[second] : NAN;
        return {{},
                {std::move(evidence), rhythmTrack(chunk, measures), flatPairTrack(chunk),
                 doubtTrack(chunk, measures), std::move(technical)}};
    }

    void conclude(const Recording& recording, AnalysisResult& result,
                  const Progress& progress) const override {
        const Track* evidence = result.track(evidenceTrackName);
        if (!evidence)
            return;
        Track scores{scoreTrackName, 1, 1, true, 0, std::vector<float>(evidence->values.size(), NAN)};
        std::vector<TimeSpan> setAside;
        for (const ChunkPlace& whole : planChunks(recording, INT_MAX)) {
            progress.throwIfCancelled();
            const auto part = [&](auto& values) {
                return std::span(values).subspan(whole.firstSecond, whole.secondCount);
            };
            const std::span<float> smoothed = part(scores.values);
            std::ranges::copy(smoothEvidence(part(evidence->values)), smoothed.begin());
            const std::vector<TimeSpan> artefacts = setAsideArtefact(
                smoothed, part(evidence->values), part(result.track(doubtTrackName)->values));
            for (const TimeSpan& span : artefacts)
                setAside.push_back({whole.firstSecond + span.onsetSeconds, span.durationSeconds});
            for (const ScoreRun& run : findRuns(smoothed)) {
                const TimeSpan span{double(whole.firstSecond + run.first), double(run.count)};
                Finding finding{"sz", span.intersection(whole.segment.span), run.confidence, {}, {}};
                describeSeizure(finding, *result.track(rhythmTrackName));
                const auto liesIn = [&](const TimeSpan& artefact) {
                    return span.contains(artefact.onsetSeconds);
                };
                if (run.confidence < m_info.threshold && std::ranges::any_of(setAside, liesIn))
                    finding.reason =
                        Tr::tr("Probably artefact, since it has no smooth field. %1").arg(finding.reason);
                result.findings.push_back(std::move(finding));
            }
        }
        if (result.state != AnalysisState::Running) {
            summariseSeizures(recording, scores, *result.track(flatTrackName), result);
            noteSetAside(setAside, result);
        }
        result.tracks = {std::move(scores)};
    }

private:
    SeizureModel m_model;
    AnalysisInfo m_info;
};

} // namespace
} // namespace seizure

std::shared_ptr<const Analysis> makeSeizureAnalysis(const Model& model) {
    return std::make_shared<seizure::SeizureAnalysis>(model);
}

} // namespace nasion
