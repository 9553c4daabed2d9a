#include "core/recording/quality/judged_signals.h"

#include "core/base/matrix.h"
#include "core/recording/read_signals.h"
#include "core/recording/standard_band.h"

namespace nasion::quality {
namespace {

using OneSecond = Eigen::Array<float, 1, standardRateHz>;

/// Two steps of Huber's estimate of the centre, which a large wave on a few electrodes does not move.
void removeCommonSignal(SignalBlock& block, std::span<const int> rows) {
    const float share = 1.0F / float(rows.size());
    for (int first = 0; first < block.sampleCount; first += standardRateHz) {
        const auto second = [&](int row) { return Eigen::Map<OneSecond>(&block.channel(row)[first]); };
        OneSecond centre = OneSecond::Zero();
        for (const int row : rows)
            centre += share * second(row);
        for (int step = 0; step < 2; ++step) {
            OneSecond limit = OneSecond::Zero();
            OneSecond shift = OneSecond::Zero();
            for (const int row : rows)
                limit += share * (second(row) - centre).abs();
            for (const int row : rows)
                shift += share * (second(row) - centre).min(limit).max(-limit);
            centre += 1.2F * shift;
        }
        for (const int row : rows)
            second(row) -= centre;
    }
}

SecondLevels levelsOfSecond(std::span<const float> samples) {
    constexpr int count = standardRateHz - 4;
    const auto delayed = [&](int by) {
        return Eigen::Map<const Eigen::Array<float, 1, count>>(&samples[by]);
    };
    const auto curvature = [&](int by) { return delayed(by) - 2 * delayed(by + 1) + delayed(by + 2); };
    return {valueRange(samples),
            std::sqrt((curvature(0) - 2 * curvature(1) + curvature(2)).square().mean()) / 4,
            std::sqrt(curvature(1).square().mean()) / 2};
}

} // namespace

JudgedSignals::JudgedSignals(const Recording& recording, std::span<const int> channels,
                             const SignalBlock& recorded, const SignalBlock& banded)
    : recording(recording), channels(channels), recorded(recorded), banded(banded),
      m_firstSecond(int(std::lround(banded.onsetSeconds))),
      m_secondCount(banded.sampleCount / standardRateHz), m_electrodes(channels.size()), m_local(banded) {
    // An electrode is in at most four pairs of any bipolar montage.
    constexpr int mostPairsOfElectrode = 4;
    constexpr int fewestSharingRows = 8;
    QHash<QString, int> uses;
    for (int row = 0; row < rowCount(); ++row)
        ++uses[channel(row).reference];
    for (int row = 0; row < rowCount(); ++row) {
        if (const Electrode* electrode = findElectrode(channel(row).electrode))
            m_electrodes[row].push_back(electrode);
        const Electrode* reference = findElectrode(channel(row).reference);
        if (reference && reference->onScalp && uses[channel(row).reference] <= mostPairsOfElectrode)
            m_electrodes[row].push_back(reference);
        else
            m_sharingRows.push_back(row);
    }
    // Channels that name no electrode may be pairs, too.
    std::erase_if(m_sharingRows, [this](int row) { return m_electrodes[row].empty(); });
    if (m_sharingRows.size() < fewestSharingRows)
        m_sharingRows.clear();

    if (!std::isfinite(asMatrix(m_local).sum()))
        std::ranges::replace_if(
            m_local.values, [](float value) { return !std::isfinite(value); }, 0.0F);
    if (!m_sharingRows.empty())
        removeCommonSignal(m_local, m_sharingRows);
    m_levels.reserve(channels.size() * m_secondCount);
    for (int row = 0; row < rowCount(); ++row) {
        for (int second = firstSecond(); second < endSecond(); ++second)
            m_levels.push_back(levelsOfSecond(samplesOfSecond(m_local, row, second)));
    }
}

std::vector<std::vector<float>> JudgedSignals::pairs(const std::vector<MontageRow>& inputs) const {
    std::vector<std::vector<float>> rows;
    for (const Derivation& pair : deriveMontage(recording, {{}, {}, {inputs}})) {
        const auto isJudged = [this](const Derivation::Term& term) {
            return std::ranges::binary_search(channels, term.channel);
        };
        rows.push_back(pair.usable() && std::ranges::all_of(pair.terms, isJudged)
                           ? combineChannels(banded, channels, {&pair, 1}).values
                           : std::vector<float>());
    }
    return rows;
}

std::span<const float> samplesOfSecond(const SignalBlock& block, int row, int second) {
    const int count = std::clamp(int(std::lround(block.rateHz)), 1, block.sampleCount);
    return block.channel(row).subspan(std::clamp(block.sampleAt(second), 0, block.sampleCount - count),
                                      count);
}

void addToAllRows(QualityMap& map, int second, Faults faults) {
    for (int row = 0; row < std::ssize(map.channels()); ++row)
        map.add(row, second, faults);
}

} // namespace nasion::quality
