#include "core/analysis/seizure/seizure_features.h"

namespace nasion::seizure {
namespace {

constexpr int levelReachSeconds = 2;

/// The measures whose evolution counts, as their standard deviation over 13 s.
constexpr std::array varyingMeasures{
    TotalPower,    DeltaPower,    LowThetaPower,     ThetaPower, AlphaPower,    SigmaPower, GammaPower,
    PeakFrequency, MeanFrequency, WhitenedFrequency, Amplitude,  FastAmplitude, LineLength};
constexpr int followedCount = MeasureCount + int(varyingMeasures.size());

/// The second highest of 18 pairs is still part of a focal seizure.
constexpr std::array poolShares{0.1F, 0.5F, 0.92F};

/// One region of the head against another, by rows of the double banana. Normal rhythms have their place:
/// alpha at the back, blinks at the front, spindles in the middle, muscle at the sides.
struct RegionContrast {
    const char* name;
    Measure measure;
    std::vector<int> region;
    std::vector<int> rest;
};

const std::vector<RegionContrast>& regionContrasts() {
    static const std::vector<int> front{0, 4, 10, 14};
    static const std::vector<int> middle{1, 5, 8, 11, 15};
    static const std::vector<int> back{2, 3, 6, 7, 9, 12, 13, 16, 17};
    static const std::vector<int> sides{0, 1, 2, 14, 15, 16};
    static const std::vector<int> centre{5, 6, 8, 9, 11, 12};
    static const std::vector<RegionContrast> contrasts{
        {"alpha_share.back", Measure(FirstBandShare + 4), back, front},
        {"alpha_power.back", AlphaPower, back, middle},
        {"delta_power.front", DeltaPower, front, middle},
        {"theta_power.front", ThetaPower, front, middle},
        {"theta_power.sides", ThetaPower, sides, centre},
        {"sigma_power.sides", SigmaPower, sides, centre},
        {"gamma_power.sides", GammaPower, sides, centre}};
    return contrasts;
}

/// The mean of each column over the rows around one, skipping what is missing.
template <int columns>
Eigen::Array<float, 1, columns> meanAround(const Matrix& values, int row, int reach) {
    using Row = Eigen::Array<float, 1, columns>;
    Row sum = Row::Zero();
    for (int other = row - reach; other <= row + reach; ++other)
        sum += Eigen::Map<const Row>(&values(other, 0));
    sum /= float(2 * reach + 1);
    for (int column = 0; column < columns; ++column) {
        if (!std::isnan(sum[column]) || std::isnan(values(row, column)))
            continue;
        const auto around = values.col(column).segment(row - reach, 2 * reach + 1).array();
        sum[column] = around.isNaN().select(0, around).sum() / float((!around.isNaN()).count());
    }
    return sum;
}

/// A row for each of the chunk's own seconds, and `followedCount` columns.
Matrix followThroughTime(const Matrix& measures) {
    constexpr int varyingCount = int(varyingMeasures.size());
    Matrix moments(measures.rows(), 2 * varyingCount);
    for (int index = 0; index < varyingCount; ++index)
        moments.col(index) = measures.col(varyingMeasures[index]);
    moments.rightCols<varyingCount>() = moments.leftCols<varyingCount>().cwiseAbs2();

    Matrix followed = Matrix::Constant(measures.rows() - 2 * measuredContextSeconds, followedCount, NAN);
    for (int second = 0; second < followed.rows(); ++second) {
        const int row = second + measuredContextSeconds;
        if (std::isnan(measures(row, TotalPower)))
            continue;
        auto own = followed.row(second).array();
        own.head<MeasureCount>() = meanAround<MeasureCount>(measures, row, levelReachSeconds);
        // Which side is the larger says nothing.
        own.segment<2>(Asymmetry) = own.segment<2>(Asymmetry).abs();
        const auto means = meanAround<2 * varyingCount>(moments, row, measuredContextSeconds);
        own.tail<varyingCount>() =
            (means.tail<varyingCount>() - means.head<varyingCount>().square()).max(0).sqrt();
    }
    return followed;
}

using FollowedPairs = std::array<Matrix, pairCount>;

/// Writes poolShares.size() values for each followed column.
void poolOverPairs(const FollowedPairs& pairs, int second, float* pooled) {
    using Row = Eigen::Array<float, 1, followedCount>;
    std::array<Row, pairCount> ranked;
    std::array<int, followedCount> counts{};
    for (int pair = 0; pair < pairCount; ++pair) {
        Row next;
        for (int column = 0; column < followedCount; ++column) {
            const float value = pairs[pair](second, column);
            next[column] = std::isnan(value) ? INFINITY : value;
            counts[column] += std::isnan(value) ? 0 : 1;
        }
        // An insertion sort of all columns at once, with no branch.
        for (int place = 0; place < pair; ++place) {
            const Row lower = ranked[place].min(next);
            next = ranked[place].max(next);
            ranked[place] = lower;
        }
        ranked[pair] = next;
    }
    for (int column = 0; column < followedCount; ++column) {
        for (const float share : poolShares) {
            const float position = share * float(std::max(0, counts[column] - 1));
            const auto below = int(position);
            const float low = ranked[below][column];
            const float high = ranked[std::min(below + 1, std::max(0, counts[column] - 1))][column];
            *pooled++ = counts[column] == 0 ? NAN : low + (position - float(below)) * (high - low);
        }
    }
}

float regionMean(const FollowedPairs& pairs, const std::vector<int>& region, int second, int column) {
    float sum = 0;
    float count = 0;
    for (const int pair : region) {
        if (const float value = pairs[pair](second, column); !std::isnan(value)) {
            sum += value;
            ++count;
        }
    }
    return count > 0 ? sum / count : NAN;
}

} // namespace

const QStringList& detectorFeatureNames() {
    static const QStringList names = [] {
        QStringList followed = measureNames();
        for (const Measure measure : varyingMeasures)
            followed.append(measureNames()[measure] + ".variation");
        QStringList all;
        for (const QString& name : followed)
            all += {name + ".low", name + ".median", name + ".high"};
        for (const RegionContrast& contrast : regionContrasts())
            all.append(contrast.name);
        return all + headMeasureNames();
    }();
    return names;
}

Matrix detectorFeatures(const Measures& measures) {
    FollowedPairs pairs;
    std::ranges::transform(measures.pairs, pairs.begin(), followThroughTime);
    Matrix features = Matrix::Constant(pairs.front().rows(), detectorFeatureNames().size(), NAN);
    for (int second = 0; second < features.rows(); ++second) {
        const auto isLive = [&](const Matrix& pair) { return !std::isnan(pair(second, TotalPower)); };
        if (std::ranges::count_if(pairs, isLive) < fewestPairs)
            continue;
        poolOverPairs(pairs, second, &features(second, 0));
        int column = followedCount * int(poolShares.size());
        for (const RegionContrast& contrast : regionContrasts())
            features(second, column++) = regionMean(pairs, contrast.region, second, contrast.measure) -
                                         regionMean(pairs, contrast.rest, second, contrast.measure);
        features.row(second).tail<HeadMeasureCount>() =
            meanAround<HeadMeasureCount>(measures.head, second + measuredContextSeconds, levelReachSeconds);
    }
    return features;
}

} // namespace nasion::seizure
