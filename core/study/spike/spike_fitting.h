#pragma once

#include "core/analysis/spike/spike_model.h"
#include "core/learn/som/som_training.h"
#include "core/study/cases.h"
#include "core/study/spike/trials.h"

namespace nasion {

/// The options of the task "spike", checked.
struct SpikeSettings {
    explicit SpikeSettings(const Study& study);

    SomSettings som;
    PatternFormat format;
    double purity = 1;
    bool mergeNoise = true;
    bool simulate = true;
    std::optional<ClassifierSpec> context;
    double threshold = 0;
};

/// "discrete", "gaussian", "mexican-hat" and "french-hat", in the order of SomNeighbourhood.
const QStringList& neighbourhoodNames();

/// Everything that was read from a data set, and the patterns that were drawn from it for a map.
struct SpikeData {
    std::vector<ItemTrials> items;
    /// For each pattern: two classes, "other" and "epileptiform".
    Cases cases;
    /// For each pattern.
    std::vector<Candidate> candidates;
    std::vector<int> classes;
    /// Of all discharges that were found as candidates, drawn or not.
    int markedDischarges = 0;
    int simulatedDischarges = 0;

    PatternSet patterns(std::span<const int> rows) const;
};

/// Draws at most `patternCount` patterns, in the thesis's shares of each class and evenly from the
/// recordings; what people marked comes first. Throws when there is no discharge, or nothing else.
std::shared_ptr<const SpikeData> loadSpikeData(Study& study, bool simulate, int patternCount,
                                               const Progress& progress);

/// The patterns of two groups of people, about four in five and the rest. With under five people, all and
/// none.
Fold splitPatternsByPerson(const Study& study, const SpikeData& data);

LabelledSom fitSpikeMap(const PatternSet& set, const SpikeSettings& settings, std::uint64_t seed,
                        const Progress& progress);

/// The map learns from the patterns `mapRows`; the cues' classifier from every labelled candidate of the
/// people behind the patterns `rows`.
SpikeModel fitSpikeModel(const Study& study, const SpikeData& data, std::span<const int> rows,
                         std::span<const int> mapRows, std::uint64_t seed, const Progress& progress);

/// The recordings of the people behind these patterns.
std::vector<const ItemTrials*> itemsOfPeople(const Study& study, const SpikeData& data,
                                             std::span<const int> rows);

} // namespace nasion
