// Signals that a machine made, or that no scalp can give.

#include "core/base/matrix.h"
#include "core/base/order_statistics.h"
#include "core/recording/quality/judge_signal.h"
#include "core/recording/quality/judged_signals.h"
#include "core/recording/standard_band.h"

namespace nasion::quality {
namespace {

using Repeated = Eigen::Map<const Eigen::ArrayXf>;

/// A test signal must repeat for this long. No seizure keeps its shape and its pace so exactly.
constexpr int repeatSeconds = 6;
constexpr int comparedSamples = repeatSeconds * standardRateHz / 2;
constexpr float smallestTestMicrovolts = 15;

/// Before the common signal is taken out, which a calibration is all of.
class BandedRanges {
public:
    explicit BandedRanges(const JudgedSignals& judged)
        : m_firstSecond(judged.firstSecond()), m_ranges(judged.rowCount()) {
        for (int row = 0; row < judged.rowCount(); ++row) {
            for (int second = m_firstSecond; second < judged.endSecond(); ++second) {
                const auto samples = samplesOfSecond(judged.banded, row, second);
                m_ranges[row].push_back(std::isfinite(samples.back()) ? valueRange(samples) : ValueRange());
            }
        }
    }

    /// Twice the farthest swing, since a slow square wave may swing only one way in these seconds.
    float height(int row, int first, int count) const {
        const auto ranges = std::span(m_ranges[row]).subspan(first - m_firstSecond, count);
        return 2 * std::max(std::ranges::max(ranges, {}, &ValueRange::greatest).greatest,
                            -std::ranges::min(ranges, {}, &ValueRange::least).least);
    }

private:
    int m_firstSecond;
    std::vector<std::vector<ValueRange>> m_ranges;
};

/// The signal comes again after `lag` samples; upside down when `sign` is negative.
struct Repetition {
    int lag = 0;
    float sign = 1;
    float likeness = 0;
};

/// The lag is at least a second, over which no rhythm of the brain keeps its phase.
Repetition bestRepetition(const float* samples) {
    const Repeated first(samples, comparedSamples);
    Repetition best;
    for (int lag = standardRateHz; lag <= comparedSamples; ++lag) {
        const Repeated later(samples + lag, comparedSamples);
        const float likeness = 2 * (first * later).sum() / (first.square() + later.square()).sum();
        // An inverted copy is the surer sign, since the heartbeat has none.
        if (const float score = std::abs(likeness) + (likeness < 0 ? 0.01F : 0); score > best.likeness)
            best = {lag, likeness < 0 ? -1.0F : 1.0F, score};
    }
    return best;
}

/// The frequency of a sine with the same steepness.
double toneHzOf(const Repeated& samples) {
    const Eigen::Index steps = samples.size() - 1;
    const double ratio =
        std::sqrt((samples.tail(steps) - samples.head(steps)).square().sum() / samples.square().sum());
    return standardRateHz / std::numbers::pi * std::asin(std::min(1.0, ratio / 2));
}

/// `rows` are those that keep their height, and `needed` of them must repeat.
Faults testSignalAt(const JudgedSignals& judged, int second, const std::vector<int>& rows,
                    const std::vector<float>& heights, int needed) {
    const auto samplesOf = [&](int row) { return samplesOfSecond(judged.banded, row, second).data(); };
    const int leader = rows[std::ranges::max_element(heights) - heights.begin()];
    const Repetition repetition = bestRepetition(samplesOf(leader));
    const Repeated leading(samplesOf(leader), 2 * comparedSamples);
    // A paced heart over a silent brain repeats exactly too, but as brief peaks.
    const bool isBrief = leading.square().square().mean() > 5 * std::pow(leading.square().mean(), 2);
    if (repetition.likeness < 0.95F || (repetition.sign > 0 && isBrief))
        return {};

    // Seizures are slower than the tones that measure impedance, so only those may have EEG beneath them.
    const bool mayHideEeg = toneHzOf(leading) > 9;
    int repeating = 0;
    for (const int row : rows) {
        const Repeated first(samplesOf(row), comparedSamples);
        const Repeated later(samplesOf(row) + repetition.lag, comparedSamples);
        const float rest = std::sqrt((first - repetition.sign * later).square().mean() / 2);
        const float whole = std::sqrt(first.square().mean());
        repeating += rest < 0.3F * whole && (mayHideEeg || rest < 3.5F);
    }
    if (repeating < needed)
        return {};
    // A calibration is as high everywhere, while an impedance is each electrode's own.
    return quantileOfKnown(heights, 0.9) < 1.25F * quantileOfKnown(heights, 0.1) ? Fault::Calibration
                                                                                 : Fault::ImpedanceCheck;
}

void judgeTestSignals(const JudgedSignals& judged, const BandedRanges& ranges, QualityMap& map) {
    constexpr int half = repeatSeconds / 2;
    std::vector<int> rows;
    std::vector<float> heights;
    for (int second = judged.firstSecond(); second + repeatSeconds <= judged.endSecond(); ++second) {
        rows.clear();
        heights.clear();
        int liveCount = 0;
        for (int row = 0; row < judged.rowCount(); ++row) {
            const auto [lesser, greater] =
                std::minmax({ranges.height(row, second, half), ranges.height(row, second + half, half)});
            liveCount += greater > 1;
            if (lesser > smallestTestMicrovolts && greater < 1.2F * lesser) {
                rows.push_back(row);
                heights.push_back(greater);
            }
        }
        const int needed = (3 * liveCount + 3) / 4;
        if (rows.empty() || std::ssize(rows) < needed)
            continue;
        Faults found = testSignalAt(judged, second, rows, heights, needed);
        // Hum so strong that its overtones fill the EEG's band repeats as well.
        const auto hums = [&](int row) {
            return peakToPeak(samplesOfSecond(judged.recorded, row, second + half)) >
                   10 * ranges.height(row, second, repeatSeconds);
        };
        if (found && std::ranges::count_if(rows, hums) >= needed)
            found = Fault::Unplugged;
        // The filters blur its first and its last second, which therefore do not repeat.
        for (int covered = std::max(second - 1, map.firstSecond());
             found && covered < std::min(second + repeatSeconds + 1, map.endSecond()); ++covered)
            addToAllRows(map, covered, found);
    }
}

/// What a wrong unit gives. A suppression is as small for some seconds, but has noise or bursts around it.
void judgeAmplitudes(const JudgedSignals& judged, QualityMap& map) {
    constexpr float smallestUsualMicrovolts = 0.7F;
    constexpr float smallestBurstMicrovolts = 3;
    constexpr float largestUsualMicrovolts = 3000;
    constexpr int reach = judgedReachSeconds;
    std::vector<float> usual;
    std::vector<float> heights(judged.rowCount());
    for (int second = judged.firstSecond() - reach; second < judged.endSecond() + reach; ++second) {
        for (int row = 0; row < judged.rowCount(); ++row)
            heights[row] = judged.levels(row, second).height();
        usual.push_back(middleValue(heights));
    }
    for (int second = judged.firstSecond(); second < judged.endSecond(); ++second) {
        const auto around = std::span(usual).subspan(second - judged.firstSecond(), 2 * reach + 1);
        const float middle = middleValue(around);
        const bool tiny = middle > 1e-4F && middle < smallestUsualMicrovolts &&
                          std::ranges::max(around) < smallestBurstMicrovolts;
        if ((tiny || middle > largestUsualMicrovolts) && !(map.at(0, second) & faults::technical))
            addToAllRows(map, second, Fault::ImpossibleAmplitude);
    }
}

} // namespace

void judgeMachineSignals(const JudgedSignals& judged, QualityMap& map) {
    // Only a signal that came through a converter can be a machine's own; a computed one repeats anyway.
    if (judged.channel(0).physicalStep > 0)
        judgeTestSignals(judged, BandedRanges(judged), map);
    judgeAmplitudes(judged, map);
}

} // namespace nasion::quality
