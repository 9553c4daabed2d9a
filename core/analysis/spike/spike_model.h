#pragma once

#include "core/analysis/spike/patterns.h"
#include "core/learn/classifier.h"
#include "core/learn/som/labelled_som.h"

namespace nasion {

/// The content of a model of the task "spike".
struct SpikeModel {
    PatternFormat format;
    LabelledSom map;
    /// Weighs the cues. Without it, the number of IFCN criteria stands in.
    ClassifierPointer context = {};
    /// The log-odds at which the confidence is one half.
    double threshold = 0;
    /// Some or all of its discharges were simulated.
    bool simulated = false;
    /// A sample of what the map learned from, and one from other people, for the SOM view.
    PatternSet trainingExamples = {};
    PatternSet testExamples = {};
};

QJsonObject spikeModelToJson(const SpikeModel& model);
/// Throws when it is damaged.
SpikeModel spikeModelFromJson(const QJsonObject& json);

struct SpikeVerdict {
    int neuron = 0;
    /// That it is a discharge, from 0 to 1.
    double confidence = 0;
};

std::vector<SpikeVerdict> judgeCandidates(const SpikeModel& model, std::span<const Candidate> candidates);

/// A row for each candidate.
Matrix cueMatrix(std::span<const Candidate> candidates);

/// Less confident candidates are never findings, at any sensitivity.
constexpr double leastSpikeConfidence = 0.15;

struct MergedDischarge {
    /// The one that gives its time and its electrode.
    int candidate = 0;
    double confidence = 0;
};

/// One entry for each discharge, however many of the candidates (sorted by time) its phases, its poles
/// and its slow wave gave.
std::vector<MergedDischarge> mergeCandidates(std::span<const Candidate> candidates,
                                             std::span<const SpikeVerdict> verdicts);

} // namespace nasion
