#include "core/analysis/seizure/measures.h"

#include "core/base/order_statistics.h"
#include "core/learn/som/som_kernels.h"

#include <numeric>

namespace nasion::seizure {
namespace {

constexpr float tinyPower = 1e-6F;

/// A pair's signal split by moving averages, which blur a spike less than steep filters do.
struct WaveParts {
    /// About 1.5 to 12 Hz, where most seizures have their rhythm.
    Eigen::ArrayXf rhythm;
    Eigen::ArrayXf slope;
    /// Above that: muscle, and fast seizure activity.
    Eigen::ArrayXf fast;
};

WaveParts splitWave(std::span<const float> signal, int first, int count) {
    const auto shifted = [&](int by) { return Eigen::Map<const Eigen::ArrayXf>(&signal[first + by], count); };
    const Eigen::ArrayXf smooth = (shifted(-2) + shifted(-1) + shifted(0) + shifted(1) + shifted(2)) / 5;
    constexpr int reach = 24;
    Eigen::ArrayXf drift(count);
    double sum = std::accumulate(&signal[first - reach], &signal[first + reach], 0.0);
    for (int sample = 0; sample < count; ++sample) {
        sum += signal[first + sample + reach];
        drift[sample] = float(sum * (1.0 / (2 * reach + 1)));
        sum -= signal[first + sample - reach];
    }
    return {smooth - drift, (shifted(2) - shifted(-3)) / 5, shifted(0) - smooth};
}

template <int samples, typename Values>
Eigen::ArrayXf blockMeans(const Values& values) {
    Eigen::ArrayXf means(values.size() / samples);
    for (int block = 0; block < means.size(); ++block)
        means[block] = values.template segment<samples>(block * samples).mean();
    return means;
}

/// The parts reach this far beyond the measured seconds.
constexpr int waveLeadSeconds = 3;

/// The mean over the 3 s around each measured second.
template <typename Values>
Eigen::ArrayXf threeSecondMeans(const Values& values) {
    const Eigen::ArrayXf means = blockMeans<standardRateHz>(values);
    const auto count = means.size() - 2 * waveLeadSeconds;
    return (means.segment(waveLeadSeconds - 1, count) + means.segment(waveLeadSeconds, count) +
            means.segment(waveLeadSeconds + 1, count)) /
           3;
}

void measureMoments(const Eigen::ArrayXf& wave, Measure skewness, Measure kurtosis, Matrix& measures) {
    const Eigen::ArrayXf power = threeSecondMeans(wave.square()) + tinyPower;
    measures.col(skewness) = threeSecondMeans(wave.cube()).abs() / (power * power.sqrt());
    measures.col(kurtosis) = (threeSecondMeans(wave.square().square()) / power.square() + tinyPower).log();
}

/// A seizure goes on without a pause, while spindles, blinks and chewing come in bursts: so besides the
/// amplitude, its floor and its unrest over the quarter seconds of 5 s.
void measureEnvelope(const Eigen::ArrayXf& wave, Measure amplitude, Measure floor, Measure unrest,
                     Matrix& measures) {
    const Eigen::ArrayXf quarters = blockMeans<standardRateHz / 4>(wave.abs()) + tinyPower;
    const Eigen::ArrayXf levels = quarters.log();
    for (int row = 0; row < measures.rows(); ++row) {
        const Eigen::Array<float, 20, 1> around = levels.segment<20>(4 * (row + waveLeadSeconds - 2));
        measures(row, amplitude) = std::log(quarters.segment<4>(4 * (row + waveLeadSeconds)).mean());
        measures(row, unrest) = std::sqrt((around - around.mean()).square().mean());
        measures(row, floor) = valueOfRank({around.data(), std::size_t(around.size())}, 3);
    }
}

using PairWaves = std::array<Eigen::ArrayXf, pairCount>;
using PairProducts = Eigen::Array<float, pairCount, pairCount>;

/// For each second, the mean product of every two pairs.
std::vector<PairProducts> productsOf(const PairWaves& waves) {
    std::vector<PairProducts> products(waves.front().size() / standardRateHz);
    alignas(64) Eigen::Array<float, standardRateHz, pairCount> parts;
    for (int second = 0; second < std::ssize(products); ++second) {
        for (int pair = 0; pair < pairCount; ++pair) {
            parts.col(pair) = waves[pair].segment<standardRateHz>(second * standardRateHz);
            neuronProducts(parts.data(), {&parts(0, pair), standardRateHz},
                           {&products[second](0, pair), std::size_t(pair + 1)});
        }
        products[second] =
            PairProducts(products[second].matrix().selfadjointView<Eigen::Upper>().toDenseMatrix()) /
            standardRateHz;
    }
    return products;
}

/// How the pairs go together in the 3 s around one second.
struct ScalpPattern {
    /// Zero on the diagonal.
    PairProducts correlations;
    /// The logarithm of each pair's amplitude.
    Eigen::Array<float, pairCount, 1> levels;
};

/// Indexed like the products; the first and the last are left empty.
std::vector<ScalpPattern> patternsOf(const PairWaves& waves) {
    const std::vector<PairProducts> products = productsOf(waves);
    std::vector<ScalpPattern> patterns(products.size());
    for (std::size_t second = 1; second + 1 < products.size(); ++second) {
        PairProducts mean = (products[second - 1] + products[second] + products[second + 1]) / 3;
        const Eigen::Array<float, pairCount, 1> amplitudes =
            (mean.matrix().diagonal().array() + tinyPower).sqrt();
        mean.matrix().diagonal().setZero();
        patterns[second] = {(mean.colwise() / amplitudes).rowwise() / amplitudes.transpose(),
                            amplitudes.log()};
    }
    return patterns;
}

void measurePatterns(const Chunk& chunk, const std::vector<ScalpPattern>& patterns, HeadMeasure first,
                     Matrix& head) {
    using PairValues = Eigen::Array<float, pairCount, 1>;
    const auto& livePairs = chunk.stage<LivePairs>();
    for (int row = 0; row < head.rows(); ++row) {
        PairValues live;
        for (int pair = 0; pair < pairCount; ++pair)
            live[pair] = livePairs.live(pair, chunk.firstSecond() - measuredContextSeconds + row, 1) ? 1 : 0;
        const float count = std::max(2.0F, live.sum());
        const auto deviation = [&](const PairValues& values) {
            return std::sqrt(((values - (values * live).sum() / count).square() * live).sum() / count);
        };
        const auto overlap = [&](const ScalpPattern& one, const ScalpPattern& other) {
            return (((one.correlations * other.correlations).colwise() * live).rowwise() * live.transpose())
                .sum();
        };
        const ScalpPattern& now = patterns[row + waveLeadSeconds];
        const ScalpPattern& before = patterns[row + waveLeadSeconds - 2];
        const ScalpPattern& after = patterns[row + waveLeadSeconds + 2];
        head.row(row).segment<4>(first) << overlap(now, now) / (count * (count - 1)),
            overlap(before, after) / std::sqrt(overlap(before, before) * overlap(after, after) + tinyPower),
            deviation(now.levels), deviation(after.levels - before.levels);
    }
}

} // namespace

void measureWaveforms(const Chunk& chunk, Measures& measures) {
    const SignalBlock& bipolar = chunk.bipolar();
    const int first = bipolar.sampleAt(chunk.firstSecond() - measuredContextSeconds - waveLeadSeconds);
    const int rowCount = int(measures.head.rows());
    PairWaves rhythms;
    PairWaves slopes;
    for (int pair = 0; pair < pairCount; ++pair) {
        WaveParts parts =
            splitWave(bipolar.channel(pair), first, (rowCount + 2 * waveLeadSeconds) * standardRateHz);
        Matrix& own = measures.pairs[pair];
        measureMoments(parts.rhythm, Skewness, Kurtosis, own);
        measureMoments(parts.slope, SlopeSkewness, SlopeKurtosis, own);
        measureEnvelope(parts.rhythm, Amplitude, AmplitudeFloor, AmplitudeUnrest, own);
        measureEnvelope(parts.fast, FastAmplitude, FastFloor, FastUnrest, own);
        own.col(LineLength) =
            (blockMeans<standardRateHz>(parts.slope.abs()).segment(waveLeadSeconds, rowCount) + tinyPower)
                .log();
        rhythms[pair] = std::move(parts.rhythm);
        slopes[pair] = std::move(parts.slope);
    }
    const std::vector<ScalpPattern> patterns = patternsOf(rhythms);
    for (int row = 0; row < rowCount; ++row) {
        const ScalpPattern& pattern = patterns[row + waveLeadSeconds];
        for (int pair = 0; pair < pairCount; ++pair) {
            auto own = measures.pairs[pair].row(row);
            own[NeighbourCorrelation] = pattern.correlations(pair, chainNeighbour[pair]);
            own[MirrorCorrelation] = pattern.correlations(pair, mirrorPair[pair]);
            own[Asymmetry] = pattern.levels[pair] - pattern.levels[mirrorPair[pair]];
        }
    }
    measurePatterns(chunk, patterns, FirstRhythmPattern, measures.head);
    measurePatterns(chunk, patternsOf(slopes), FirstSlopePattern, measures.head);
}

} // namespace nasion::seizure
