#pragma once

#include "core/learn/som/som.h"

#include <map>

namespace nasion {

/// A neuron's label is a class, or one of these.
constexpr int heterogeneousNeuron = -1;
constexpr int inactiveNeuron = -2;

/// A map whose neurons are named after the training patterns that they won.
struct LabelledSom {
    Som som;
    /// Patterns won: a row for each neuron, a column for each class.
    Matrix hits;
    /// The share of a neuron's patterns that one class needs to name it. In Azevedo 2014, all of them.
    double purity = 1;
    /// Labels that the user gave, by neuron. They replace what the hits say.
    std::map<int, int> relabelled = {};

    int classCount() const { return int(hits.cols()); }
    int hitCount(int neuron) const { return int(hits.row(neuron).sum()); }
    int label(int neuron) const;
    /// The nearest neuron that is not inactive, whose label is the map's answer.
    int decidingNeuron(std::span<const float> pattern) const;
};

/// `matches` and `classes` have one entry for each training pattern.
LabelledSom labelSom(Som som, std::span<const SomMatch> matches, std::span<const int> classes, int classCount,
                     double purity = 1);

/// One class against the rest. As in Azevedo 2014, a pattern on a heterogeneous neuron counts as wrong.
struct Contingency {
    int truePositives = 0, falseNegatives = 0, falsePositives = 0, trueNegatives = 0;
    /// How many of the wrong ones fell on a heterogeneous neuron.
    int uncertain = 0;

    /// Each is NaN when there is nothing to measure it on.
    double sensitivity() const;
    double specificity() const;
    double positivePredictiveValue() const;
    double negativePredictiveValue() const;
    double efficiency() const;
};

Contingency testSom(const LabelledSom& map, const MatrixView& patterns, std::span<const int> classes,
                    int positiveClass);

QJsonObject labelledSomToJson(const LabelledSom& map);
/// Throws when it is damaged, or made for other patterns or classes.
LabelledSom labelledSomFromJson(const QJsonObject& json, int patternSize, int classCount);

} // namespace nasion
