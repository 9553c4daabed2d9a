#include "core/analysis/spike/spike_model.h"

#include "core/analysis/spike/criteria.h"
#include "core/learn/stored_values.h"

namespace nasion {
namespace {

QJsonObject patternSetToJson(const PatternSet& set) {
    return {{"waveforms", packWaveforms(set.waveforms)}, {"classes", packIndices(set.classes)}};
}

PatternSet patternSetFromJson(const QJsonObject& json) {
    PatternSet set;
    set.waveforms = unpackWaveforms(requireString(json, "waveforms"));
    set.classes = requireIndices(json, "classes", int(set.waveforms.size()), PatternClassCount);
    return set;
}

/// The log-odds that a neuron adds: how much likelier a discharge is to land on it than anything else.
double neuronEvidence(const LabelledSom& map, int neuron, double priorOdds) {
    constexpr double most = 3;
    if (const auto given = map.relabelled.find(neuron); given != map.relabelled.end()) {
        if (given->second == heterogeneousNeuron)
            return 0;
        return given->second == EpileptiformPattern ? 2 * most : -INFINITY;
    }
    const double discharges = map.hits(neuron, EpileptiformPattern);
    const double odds = (discharges + 0.5 * priorOdds) / (map.hitCount(neuron) - discharges + 0.5);
    return std::clamp(std::log(odds / priorOdds), -most, most);
}

/// Four criteria and a neuron that speaks clearly for a discharge just reach even odds.
double criteriaEvidence(const Candidate& candidate) {
    const Criteria met = criteriaMet(candidate);
    if (!met[std::size_t(Criterion::Field)] || mimicOf(candidate) != Mimic::None)
        return -INFINITY;
    return double(met.count()) - 5;
}

bool outranks(const Candidate& first, double firstConfidence, const Candidate& second,
              double secondConfidence) {
    // Among phases that are all surely a discharge, the largest pointed one is its peak.
    const auto weight = [](const Candidate& candidate, double confidence) {
        const double pointed = std::sqrt(std::max(0.05F, candidate[Cue::Pointedness]));
        return std::tuple(std::min(confidence, 0.7) * std::abs(candidate.microvolts) * pointed,
                          -candidate.seconds, candidate.electrode);
    };
    const double after = second.seconds - first.seconds;
    if (std::abs(after) <= 0.16)
        return weight(first, firstConfidence) > weight(second, secondConfidence);
    const bool blunter = second[Cue::HalfWidthMilliseconds] > 1.6F * first[Cue::HalfWidthMilliseconds];
    return after > 0 && blunter && firstConfidence >= secondConfidence;
}

} // namespace

QJsonObject spikeModelToJson(const SpikeModel& model) {
    QJsonObject json{{"pattern_rate_hz", model.format.rateHz},
                     {"focused", model.format.focused},
                     {"map", labelledSomToJson(model.map)},
                     {"threshold", model.threshold},
                     {"simulated", model.simulated},
                     {"training_examples", patternSetToJson(model.trainingExamples)},
                     {"test_examples", patternSetToJson(model.testExamples)}};
    if (model.context) {
        json["context"] = model.context->save();
        json["cue_count"] = cueCount;
    }
    return json;
}

SpikeModel spikeModelFromJson(const QJsonObject& json) {
    SpikeModel model;
    model.format = {requireInteger(json, "pattern_rate_hz", standardRateHz, 512), json["focused"].toBool()};
    model.map = labelledSomFromJson(requireObject(json, "map"), model.format.rateHz, PatternClassCount);
    model.threshold = requireNumber(json, "threshold");
    model.simulated = json["simulated"].toBool();
    model.trainingExamples = patternSetFromJson(requireObject(json, "training_examples"));
    model.testExamples = patternSetFromJson(requireObject(json, "test_examples"));
    if (json.contains("context"))
        model.context = loadClassifier(requireObject(json, "context"),
                                       requireInteger(json, "cue_count", cueCount, cueCount), 2);
    return model;
}

Matrix cueMatrix(std::span<const Candidate> candidates) {
    Matrix cues(std::ssize(candidates), cueCount);
    for (int row = 0; row < cues.rows(); ++row)
        std::ranges::copy(candidates[row].cues, rowSpan(cues, row).begin());
    return cues;
}

std::vector<SpikeVerdict> judgeCandidates(const SpikeModel& model, std::span<const Candidate> candidates) {
    if (candidates.empty())
        return {};
    std::vector<Waveform> waveforms;
    for (const Candidate& candidate : candidates)
        waveforms.push_back(candidate.waveform);
    const Matrix patterns = makePatterns(waveforms, model.format);
    const Matrix scores = model.context ? model.context->scores(cueMatrix(candidates)) : Matrix();
    const double discharges = model.map.hits.col(EpileptiformPattern).sum();
    const double priorOdds = (discharges + 1) / (model.map.hits.sum() - discharges + 1);

    std::vector<SpikeVerdict> verdicts(candidates.size());
    for (int index = 0; index < std::ssize(candidates); ++index) {
        const int neuron = model.map.decidingNeuron(rowSpan(patterns, index));
        const double fromCues = model.context
                                    ? std::log((scores(index, 1) + 1e-6) / (scores(index, 0) + 1e-6))
                                    : criteriaEvidence(candidates[index]);
        // The map and the cues see the same wave, so their evidence overlaps.
        const double logOdds = fromCues + 0.4 * neuronEvidence(model.map, neuron, priorOdds);
        // The gentle slope keeps the clearest discharges apart in their confidence.
        const double confidence = 1 / (1 + std::exp((model.threshold - logOdds) / 2));
        verdicts[index] = {neuron, candidates[index].cardiac ? 0 : confidence};
    }
    return verdicts;
}

std::vector<MergedDischarge> mergeCandidates(std::span<const Candidate> candidates,
                                             std::span<const SpikeVerdict> verdicts) {
    constexpr double complexSeconds = 0.45;
    std::vector<MergedDischarge> likely;
    for (int index = 0; index < std::ssize(candidates); ++index) {
        if (verdicts[index].confidence >= leastSpikeConfidence)
            likely.push_back({index, verdicts[index].confidence});
    }
    const auto timeOf = [&](const MergedDischarge& one) { return candidates[one.candidate].seconds; };
    std::vector<MergedDischarge> merged;
    for (const MergedDischarge& own : likely) {
        const auto from = std::ranges::lower_bound(likely, timeOf(own) - complexSeconds, {}, timeOf);
        const auto to = std::ranges::upper_bound(likely, timeOf(own) + complexSeconds, {}, timeOf);
        MergedDischarge whole = own;
        bool leads = true;
        for (const MergedDischarge& other : std::span(from, to)) {
            const Candidate& mine = candidates[own.candidate];
            const Candidate& theirs = candidates[other.candidate];
            leads = leads && !outranks(theirs, other.confidence, mine, own.confidence);
            if (outranks(mine, own.confidence, theirs, other.confidence))
                whole.confidence = std::max(whole.confidence, other.confidence);
        }
        if (leads)
            merged.push_back(whole);
    }
    return merged;
}

} // namespace nasion
