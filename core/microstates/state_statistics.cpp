#include "core/microstates/state_statistics.h"

#include <numeric>

namespace nasion {

double StateStatistics::totalGev() const {
    return std::accumulate(gev.begin(), gev.end(), 0.0);
}

StateTally::StateTally(int stateCount, double rateHz)
    : m_rateHz(rateHz), m_states(stateCount, Sums{.exits = std::vector<double>(stateCount)}) {}

void StateTally::add(const Segmentation& segmentation, int first, int count, bool continues) {
    if (!continues)
        m_label = unassignedState;
    m_samples += count;
    for (int sample = first; sample < first + count; ++sample) {
        const double variance = double(segmentation.gfp[sample]) * segmentation.gfp[sample];
        m_variance += variance;
        const int previous = std::exchange(m_label, segmentation.labels[sample]);
        if (m_label == unassignedState)
            continue;
        Sums& state = m_states[m_label];
        if (m_label != previous) {
            ++state.runs;
            m_runLength = 0;
            if (previous != unassignedState)
                ++m_states[previous].exits[m_label];
        }
        ++state.samples;
        // The first n odd numbers add up to n squared, so a run need not have ended.
        state.squaredLengths += 2 * m_runLength++ + 1;
        state.explained += variance * segmentation.correlations[sample] * segmentation.correlations[sample];
    }
}

StateStatistics StateTally::statistics() const {
    const auto ratio = [](double part, double whole) { return whole > 0 ? part / whole : 0; };
    double runs = 0;
    double assigned = 0;
    for (const Sums& state : m_states) {
        runs += state.runs;
        assigned += state.samples;
    }
    StateStatistics result;
    result.seconds = m_samples / m_rateHz;
    result.unassigned = ratio(m_samples - assigned, m_samples);
    for (const Sums& state : m_states) {
        const double meanLength = ratio(state.samples, state.runs);
        const double lengthVariance =
            ratio(state.squaredLengths - meanLength * state.samples, state.runs - 1);
        result.gev.push_back(ratio(state.explained, m_variance));
        result.coverage.push_back(ratio(state.samples, m_samples));
        result.occurrencePerSecond.push_back(ratio(state.runs, result.seconds));
        result.durationSeconds.push_back(meanLength / m_rateHz);
        result.durationSpreadSeconds.push_back(std::sqrt(std::max(0.0, lengthVariance)) / m_rateHz);

        const double exits = std::accumulate(state.exits.begin(), state.exits.end(), 0.0);
        auto& observed = result.transitions.emplace_back();
        auto& expected = result.expectedTransitions.emplace_back();
        for (std::size_t next = 0; next < m_states.size(); ++next) {
            observed.push_back(ratio(state.exits[next], exits));
            const bool possible = &m_states[next] != &state && exits > 0;
            expected.push_back(possible ? ratio(m_states[next].runs, runs - state.runs) : 0);
        }
    }
    return result;
}

StateStatistics stateStatistics(const Segmentation& segmentation, int stateCount, double rateHz) {
    StateTally tally(stateCount, rateHz);
    tally.add(segmentation, 0, int(segmentation.labels.size()));
    return tally.statistics();
}

std::vector<float> microstateFeatures(const StateStatistics& statistics) {
    std::vector<float> features;
    const auto append = [&](const std::vector<double>& values, double factor = 1) {
        for (const double value : values)
            features.push_back(float(factor * value));
    };
    append(statistics.durationSeconds, 1000);
    append(statistics.occurrencePerSecond);
    append(statistics.coverage);
    append(statistics.gev);
    for (const auto& row : statistics.transitions)
        append(row);
    return features;
}

QStringList microstateFeatureNames(int stateCount) {
    QStringList prefixes{"duration_ms", "occurrence_per_s", "coverage", "gev"};
    for (int state = 1; state <= stateCount; ++state)
        prefixes << "transition_" + QString::number(state);
    QStringList names;
    for (const QString& prefix : prefixes) {
        for (int state = 1; state <= stateCount; ++state)
            names << prefix + "_" + QString::number(state);
    }
    return names;
}

} // namespace nasion
