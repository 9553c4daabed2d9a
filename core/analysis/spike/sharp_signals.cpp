#include "core/analysis/spike/sharp_signals.h"

#include "core/analysis/standard_signals.h"
#include "core/base/order_statistics.h"
#include "core/signal/iir_filter.h"

#include <utility>

namespace nasion {
namespace {

using SampleRow = Eigen::Array<float, 1, Eigen::Dynamic>;
using SecondRow = Eigen::Array<float, 1, standardRateHz>;

/// The least background that a wave is measured against, so that rounding noise never counts as one.
constexpr float flatMicrovolts = 0.2F;

/// Two steps of Huber's estimate of the centre, across the electrodes at each sample.
void referToRobustAverage(SignalBlock& block) {
    const float share = 1.0F / float(block.channelCount);
    for (int first = 0; first + standardRateHz <= block.sampleCount; first += standardRateHz) {
        const auto second = [&](int row) { return Eigen::Map<SecondRow>(&block.channel(row)[first]); };
        for (int step = 0; step < 2; ++step) {
            SecondRow limit = SecondRow::Zero();
            SecondRow centre = SecondRow::Zero();
            for (int row = 0; row < block.channelCount; ++row)
                limit += share * second(row).abs();
            for (int row = 0; row < block.channelCount; ++row)
                centre += 1.4F * share * second(row).min(limit).max(-limit);
            for (int row = 0; row < block.channelCount; ++row)
                second(row) -= centre;
        }
    }
}

SignalBlock sharpnessOf(const SignalBlock& block, int lag) {
    SignalBlock result(block.channelCount, block.sampleCount, block.rateHz, block.onsetSeconds);
    // Smoothing keeps muscle out of the longer lags.
    const int blur = lag / 6;
    const int edge = lag + 2 * blur;
    const int count = block.sampleCount - 2 * edge;
    SampleRow smooth;
    for (int row = 0; row < block.channelCount; ++row) {
        const auto shifted = [&](int by) {
            return Eigen::Map<const SampleRow>(&block.channel(row)[2 * blur + by], count + 2 * lag);
        };
        if (blur < 2)
            smooth = 0.5F * shifted(0) + 0.25F * (shifted(-blur) + shifted(blur));
        else
            smooth = 0.2F * (shifted(-2) + shifted(-1) + shifted(0) + shifted(1) + shifted(2));
        Eigen::Map<SampleRow>(&result.channel(row)[edge], count) =
            smooth.segment(lag, count) - 0.5F * (smooth.head(count) + smooth.tail(count));
    }
    return result;
}

/// For each second and electrode, the deviation that Gaussian noise with the same mean root would have.
/// Roots weigh a few large samples lightly, so a run of discharges still stands out from itself.
Matrix levelsBySecond(const SignalBlock& block) {
    constexpr float meanRootOfNormal = 0.8222F;
    Matrix levels(block.sampleCount / standardRateHz, block.channelCount);
    for (int row = 0; row < block.channelCount; ++row) {
        for (int second = 0; second < levels.rows(); ++second) {
            const Eigen::Map<const SecondRow> values(&block.channel(row)[second * standardRateHz]);
            const float root = values.abs().sqrt().mean() / meanRootOfNormal;
            levels(second, row) = root * root;
        }
    }
    return levels;
}

/// Likewise, from the quietest three eighths of the second.
Matrix lullsBySecond(const SignalBlock& block) {
    constexpr float sumForNormal = 3 * 0.55F;
    Matrix levels(block.sampleCount / standardRateHz, block.channelCount);
    for (int row = 0; row < block.channelCount; ++row) {
        for (int second = 0; second < levels.rows(); ++second) {
            const Eigen::Map<const SecondRow> values(&block.channel(row)[second * standardRateHz]);
            std::array<float, 3> least{INFINITY, INFINITY, INFINITY};
            for (int first = 0; first < standardRateHz; first += standardRateHz / 8) {
                float level = values.segment<standardRateHz / 8>(first).abs().mean();
                for (float& kept : least)
                    level = std::max(level, std::exchange(kept, std::min(kept, level)));
            }
            levels(second, row) = (least[0] + least[1] + least[2]) / sumForNormal;
        }
    }
    return levels;
}

std::vector<float> medianLevels(const Matrix& levels, int firstSecond, int endSecond, float flat) {
    std::vector<float> medians(levels.cols());
    std::vector<float> live;
    for (int row = 0; row < levels.cols(); ++row) {
        live.clear();
        for (int second = firstSecond; second < endSecond; ++second) {
            if (levels(second, row) > flat / 2)
                live.push_back(levels(second, row));
        }
        medians[row] = std::max(flat, middleValue(live));
    }
    return medians;
}

SignalBlock& withoutDrift(SignalBlock& block) {
    filterZeroPhase(block, butterworthHighPass(1, 1, standardRateHz));
    return block;
}

} // namespace

SharpSignals::SharpSignals(SignalBlock potentials, const ScalpLayout& layout)
    : m_tiles(potentials), m_matched(withoutDrift(potentials), layout), m_potentials(std::move(potentials)),
      m_backgrounds(m_tiles.count()) {
    referToRobustAverage(m_potentials);
    const auto measure = [&](const Matrix& levels, float flat, const auto& place) {
        for (int tile = 0; tile < m_tiles.count(); ++tile)
            place(m_backgrounds[tile]) = medianLevels(levels, m_tiles.firstSecond(tile - Tiles::reach),
                                                      m_tiles.firstSecond(tile + Tiles::reach + 1), flat);
    };
    measure(levelsBySecond(m_potentials), flatMicrovolts, std::mem_fn(&LocalBackground::level));
    measure(levelsBySecond(sharpnessOf(m_potentials, 1)), flatMicrovolts,
            std::mem_fn(&LocalBackground::fast));
    for (int scale = 0; scale < scaleCount; ++scale) {
        m_sharpness[scale] = sharpnessOf(m_potentials, sharpnessLags[scale]);
        measure(
            lullsBySecond(m_sharpness[scale]),
            flatMicrovolts, [&](LocalBackground & tile) -> auto& { return tile.lulls[scale]; });
        measure(
            levelsBySecond(m_sharpness[scale]),
            flatMicrovolts, [&](LocalBackground & tile) -> auto& { return tile.sharpness[scale]; });
        measure(
            levelsBySecond(matched(scale)),
            1e-5F, [&](LocalBackground & tile) -> auto& { return tile.matched[scale]; });
    }
}

} // namespace nasion
