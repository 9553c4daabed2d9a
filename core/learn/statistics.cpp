#include "core/learn/statistics.h"

#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace nasion {
namespace {

std::vector<double> finiteValues(std::span<const double> values) {
    std::vector<double> finite(values.begin(), values.end());
    std::erase_if(finite, [](double value) { return !std::isfinite(value); });
    return finite;
}

std::vector<int> risingOrder(std::span<const double> values) {
    std::vector<int> order(values.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int index) { return values[index]; });
    return order;
}

/// From 1 for the lowest; ties share their mean rank.
std::vector<double> averageRanks(std::span<const double> values) {
    const std::vector<int> order = risingOrder(values);
    std::vector<double> ranks(values.size());
    for (std::size_t first = 0; first < order.size();) {
        std::size_t end = first + 1;
        while (end < order.size() && values[order[end]] == values[order[first]])
            ++end;
        for (std::size_t place = first; place < end; ++place)
            ranks[order[place]] = double(first + end + 1) / 2;
        first = end;
    }
    return ranks;
}

double normalBelow(double z) {
    return std::erfc(-z / std::numbers::sqrt2) / 2;
}

/// The sum of t³ - t over the runs of t equal values.
double tieTerm(std::vector<double> values) {
    std::ranges::sort(values);
    double sum = 0;
    for (auto run = values.begin(); run != values.end();) {
        const auto end = std::upper_bound(run, values.end(), *run);
        const auto length = double(end - run);
        sum += length * length * length - length;
        run = end;
    }
    return sum;
}

/// The chance that a random subset of the ranks sums to at most `limit`.
double signedRankTail(const std::vector<double>& ranks, double limit) {
    // Doubled, because ties give half ranks.
    std::vector<double> chances(std::lround(2 * limit) + 1);
    chances[0] = 1;
    for (const double rank : ranks) {
        const auto step = std::lround(2 * rank);
        for (auto sum = std::ssize(chances) - 1; sum >= 0; --sum)
            chances[sum] = (chances[sum] + (sum >= step ? chances[sum - step] : 0)) / 2;
    }
    return std::reduce(chances.begin(), chances.end());
}

/// The chance that U is at most `limit`, from the coefficients of the Gaussian binomial.
double rankSumTail(int smaller, int larger, int limit) {
    std::vector<double> chances(limit + 1);
    chances[0] = 1;
    for (int index = 1; index <= smaller; ++index) {
        for (int u = limit; u >= larger + index; --u)
            chances[u] -= chances[u - larger - index];
        for (int u = index; u <= limit; ++u)
            chances[u] += chances[u - index];
        for (double& chance : chances)
            chance *= double(index) / (larger + index);
    }
    return std::reduce(chances.begin(), chances.end());
}

/// The chance that the range of `count` standard normal values is at most `range`.
double normalRangeBelow(double range, int count) {
    constexpr double step = 0.04;
    double sum = 0;
    for (int index = -200; index <= 200; ++index) {
        const double z = index * step;
        sum += std::exp(-z * z / 2) * std::pow(normalBelow(z) - normalBelow(z - range), count - 1);
    }
    return std::min(1.0, count * sum * step / std::sqrt(2 * std::numbers::pi));
}

double meanRankError(int methods, int blocks) {
    return std::sqrt(methods * (methods + 1.0) / (12.0 * blocks));
}

} // namespace

double finiteMean(std::span<const double> values) {
    const std::vector<double> finite = finiteValues(values);
    return finite.empty() ? NAN : std::accumulate(finite.begin(), finite.end(), 0.0) / double(finite.size());
}

double finiteDeviation(std::span<const double> values) {
    const std::vector<double> finite = finiteValues(values);
    const double mean = finiteMean(finite);
    double squares = 0;
    for (const double value : finite)
        squares += (value - mean) * (value - mean);
    return finite.size() < 2 ? NAN : std::sqrt(squares / double(finite.size() - 1));
}

double finiteQuantile(std::span<const double> values, double share) {
    std::vector<double> finite = finiteValues(values);
    if (finite.empty())
        return NAN;
    std::ranges::sort(finite);
    const double position = share * double(finite.size() - 1);
    const auto below = std::size_t(position);
    return std::lerp(finite[below], finite[std::min(below + 1, finite.size() - 1)], position - double(below));
}

TestResult wilcoxonSignedRank(std::span<const double> first, std::span<const double> second) {
    std::vector<double> sizes;
    std::vector<bool> positive;
    for (std::size_t pair = 0; pair < first.size(); ++pair) {
        // Rounded, so that 0.8 - 0.7 ties with 0.9 - 0.8.
        const double difference = std::round((first[pair] - second[pair]) * 1e12);
        if (difference != 0 && std::isfinite(difference)) {
            sizes.push_back(std::abs(difference));
            positive.push_back(difference > 0);
        }
    }
    const std::vector<double> ranks = averageRanks(sizes);
    const auto count = double(sizes.size());
    double positiveSum = 0;
    for (std::size_t pair = 0; pair < ranks.size(); ++pair)
        positiveSum += positive[pair] ? ranks[pair] : 0;
    const double total = count * (count + 1) / 2;
    const double statistic = std::min(positiveSum, total - positiveSum);
    if (count <= 50)
        return {statistic, std::min(1.0, 2 * signedRankTail(ranks, statistic))};
    const double variance = total * (2 * count + 1) / 12 - tieTerm(sizes) / 48;
    return {statistic, 2 * normalBelow((statistic - total / 2) / std::sqrt(variance))};
}

TestResult mannWhitneyU(std::span<const double> first, std::span<const double> second) {
    std::vector<double> all = finiteValues(first);
    const int firstCount = int(all.size());
    std::ranges::copy(finiteValues(second), std::back_inserter(all));
    const int secondCount = int(all.size()) - firstCount;
    if (firstCount == 0 || secondCount == 0)
        return {};
    const std::vector<double> ranks = averageRanks(all);
    const double u =
        std::accumulate(ranks.begin(), ranks.begin() + firstCount, 0.0) - firstCount * (firstCount + 1.0) / 2;
    const double pairs = double(firstCount) * secondCount;
    const double lower = std::min(u, pairs - u);
    const double ties = tieTerm(all);
    const auto [smaller, larger] = std::minmax(firstCount, secondCount);
    if (smaller <= 8 && ties == 0)
        return {u, std::min(1.0, 2 * rankSumTail(smaller, larger, int(lower)))};
    const auto count = double(all.size());
    const double variance = pairs / 12 * (count + 1 - ties / (count * (count - 1)));
    if (variance <= 0)
        return {u, 1};
    return {u, std::min(1.0, 2 * normalBelow((lower + 0.5 - pairs / 2) / std::sqrt(variance)))};
}

FriedmanResult friedmanTest(const std::vector<std::vector<double>>& scores) {
    const int methods = int(scores.size());
    FriedmanResult result{{}, std::vector<double>(methods), 0, methods > 0 ? int(scores.front().size()) : 0};
    const int blocks = result.blockCount;
    if (methods < 2 || blocks == 0)
        return result;
    double ties = 0;
    for (int block = 0; block < blocks; ++block) {
        std::vector<double> losses(methods);
        for (int method = 0; method < methods; ++method)
            losses[method] =
                std::isnan(scores[method][block]) ? INFINITY : -std::round(scores[method][block] * 1e12);
        std::ranges::transform(result.meanRanks, averageRanks(losses), result.meanRanks.begin(), std::plus());
        ties += tieTerm(losses);
    }
    const double error = meanRankError(methods, blocks);
    double squares = 0;
    for (double& rank : result.meanRanks) {
        rank /= blocks;
        squares += std::pow((rank - (methods + 1) / 2.0) / error, 2);
    }
    const double untied = 1 - ties / (blocks * (std::pow(methods, 3) - methods));
    if (untied > 1e-12)
        result.test = {squares / untied, boost::math::gamma_q((methods - 1) / 2.0, squares / untied / 2)};

    double low = 0;
    double high = 16;
    while (high - low > 1e-9)
        (normalRangeBelow((low + high) / 2, methods) < 0.95 ? low : high) = (low + high) / 2;
    result.criticalDifference = high * error;
    return result;
}

double nemenyiP(const FriedmanResult& friedman, int first, int second) {
    const int methods = int(friedman.meanRanks.size());
    const double difference = std::abs(friedman.meanRanks[first] - friedman.meanRanks[second]);
    return 1 - normalRangeBelow(difference / meanRankError(methods, friedman.blockCount), methods);
}

std::vector<double> holmAdjusted(std::span<const double> pValues) {
    std::vector<double> adjusted(pValues.size());
    double highest = 0;
    auto remaining = double(pValues.size());
    for (const int index : risingOrder(pValues)) {
        highest = std::max(highest, std::min(1.0, pValues[index] * remaining));
        adjusted[index] = highest;
        remaining -= 1;
    }
    return adjusted;
}

} // namespace nasion
