#pragma once

#include "core/microstates/backfit.h"

#include <QStringList>

namespace nasion {

/// A value for each state, or a row for each state that is left and a column for each that is entered.
/// A state that never occurs has zeros.
struct StateStatistics {
    std::vector<double> gev;
    std::vector<double> coverage;
    std::vector<double> occurrencePerSecond;
    std::vector<double> durationSeconds;
    /// The standard deviation of the runs' lengths.
    std::vector<double> durationSpreadSeconds;
    /// The probability of each next state.
    std::vector<std::vector<double>> transitions;
    /// What it would be if it depended only on how often each state occurs (Lehmann et al. 2005).
    std::vector<std::vector<double>> expectedTransitions;
    /// All that was counted, and the share of it that has no state.
    double seconds = 0;
    double unassigned = 0;

    double totalGev() const;
};

/// Counts runs as they come, so that a recording of any length needs no memory. Runs that meet an end count
/// whole. No transition is counted across a break or an unassigned sample.
class StateTally {
public:
    StateTally(int stateCount, double rateHz);

    /// Adds `count` samples from `first` on. With `continues`, they follow the last ones with no break.
    void add(const Segmentation& segmentation, int first, int count, bool continues = false);
    StateStatistics statistics() const;

private:
    struct Sums {
        double samples = 0, runs = 0, squaredLengths = 0, explained = 0;
        std::vector<double> exits;
    };

    double m_rateHz;
    std::vector<Sums> m_states;
    double m_samples = 0;
    double m_variance = 0;
    int m_label = unassignedState;
    double m_runLength = 0;
};

/// Of one whole stretch.
StateStatistics stateStatistics(const Segmentation& segmentation, int stateCount, double rateHz);

/// The k(k + 4) values of Küster 2022: each state's mean duration in ms, then each one's occurrence, coverage
/// and GEV, then the transition probabilities row by row.
std::vector<float> microstateFeatures(const StateStatistics& statistics);
/// "duration_ms_1", ..., "transition_1_2", ...: for data files.
QStringList microstateFeatureNames(int stateCount);

} // namespace nasion
