#include "core/analysis/sleep/band_levels.h"

#include "core/base/order_statistics.h"
#include "core/signal/periodogram.h"

#include <numeric>

namespace nasion {
namespace {

constexpr int highestLevelHz = 38;

/// In whole hertz, with both ends. Aliases of the mains often lie in the gap from 21 to 30 Hz.
constexpr std::array<std::pair<int, int>, BandLevels::BandCount> levelBands{{{1, 3},
                                                                             {4, 7},
                                                                             {5, 8},
                                                                             {8, 11},
                                                                             {17, 20},
                                                                             {31, highestLevelHz},
                                                                             {8, 10},
                                                                             {9, 11},
                                                                             {10, 12},
                                                                             {11, 13},
                                                                             {12, 14},
                                                                             {13, 15},
                                                                             {14, 16}}};

} // namespace

BandLevels::BandLevels(const Chunk& chunk, std::vector<int> rows)
    : m_rows(std::move(rows)), m_firstStep((chunk.firstSecond() - Chunk::contextSeconds) * stepsPerSecond),
      m_stepCount((chunk.secondCount() + 2 * Chunk::contextSeconds) * stepsPerSecond) {
    for (const int row : m_rows)
        m_levels.push_back(measureRow(chunk, row));
    pool();
}

std::vector<BandLevels::Levels> BandLevels::measureRow(const Chunk& chunk, int row) const {
    const SignalBlock& eeg = chunk.anyEeg();
    Periodogram periodogram(standardRateHz, standardRateHz);
    std::array<float, highestLevelHz + 1> density{};
    std::vector<Levels> powers(m_stepCount + 2);
    for (int index = 0; index < std::ssize(powers); ++index) {
        const int first = eeg.sampleAt(secondsAt(m_firstStep + index - 1) - 0.5);
        periodogram.density(eeg.channel(row).subspan(first, standardRateHz), density);
        for (int band = 0; band < BandCount; ++band) {
            const auto [low, high] = levelBands[band];
            powers[index][band] = std::accumulate(density.begin() + low, density.begin() + high + 1, 0.0F) /
                                  float(high - low + 1);
        }
    }
    std::vector<Levels> levels(m_stepCount);
    bool live = false;
    for (int index = 0; index < m_stepCount; ++index) {
        if (index % stepsPerSecond == 0)
            live = !(chunk.quality().of(chunk.standard().anyEeg[row], secondOf(m_firstStep + index)) &
                     faults::unmeasurable);
        // Three windows together span a spindle's length, and steady the estimate.
        for (int band = 0; band < BandCount; ++band) {
            const float power = (powers[index][band] + powers[index + 1][band] + powers[index + 2][band]) / 3;
            levels[index][band] = live && std::isfinite(power) ? 10 * std::log10(power + 1e-6F) : NAN;
        }
    }
    return levels;
}

void BandLevels::pool() {
    constexpr int reach = 8 * stepsPerSecond;
    m_means.assign(m_stepCount, {});
    m_rises.assign(m_stepCount, {});
    // Running sums of each band, and last the count of live steps.
    std::vector<std::array<double, BandCount + 1>> sums(m_stepCount + 1);
    for (const std::vector<Levels>& levels : m_levels) {
        for (int index = 0; index < m_stepCount; ++index) {
            sums[index + 1] = sums[index];
            if (std::isnan(levels[index][0]))
                continue;
            for (int band = 0; band < BandCount; ++band)
                sums[index + 1][band] += levels[index][band];
            ++sums[index + 1].back();
        }
        for (int index = 0; index < m_stepCount; ++index) {
            if (std::isnan(levels[index][0]))
                continue;
            const auto& from = sums[std::max(0, index - reach)];
            const auto& to = sums[std::min(m_stepCount, index + reach + 1)];
            const double share = 1 / (to.back() - from.back());
            for (int band = 0; band < BandCount; ++band) {
                m_means[index][band] += levels[index][band];
                m_rises[index][band] += levels[index][band] - float((to[band] - from[band]) * share);
            }
        }
    }
    for (int index = 0; index < m_stepCount; ++index) {
        const int count = liveRowCount(m_firstStep + index);
        const float share = count > 0 ? 1.0F / float(count) : NAN;
        for (int band = 0; band < BandCount; ++band) {
            m_means[index][band] *= share;
            m_rises[index][band] *= share;
        }
    }
}

int BandLevels::liveRowCount(int step) const {
    return int(std::ranges::count_if(m_levels, [index = step - m_firstStep](const auto& levels) {
        return !std::isnan(levels[index][0]);
    }));
}

float BandLevels::typical(int second, Band band) const {
    std::vector<float> ofRows(m_rows.size());
    for (int index = 0; index < std::ssize(m_rows); ++index) {
        for (int step = 0; step < stepsPerSecond; ++step)
            ofRows[index] += ofRow(index, second * stepsPerSecond + step, band) / stepsPerSecond;
    }
    return quantileOfKnown(std::move(ofRows));
}

} // namespace nasion
