#include "core/learn/search.h"

#include "core/base/random.h"
#include "core/learn/gaussian_process.h"
#include "core/learn/statistics.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace nasion {
namespace {

using SearchPoints = std::vector<std::vector<double>>;

GaussianProcess likeliestProcess(const SearchPoints& points, std::span<const double> values) {
    GaussianProcess best(points, values, 0.3, 0.01);
    for (const double lengthScale : {0.1, 0.2, 0.4, 0.8, 1.6}) {
        for (const double noiseVariance : {1e-5, 1e-3, 0.03, 0.3}) {
            GaussianProcess process(points, values, lengthScale, noiseVariance);
            if (process.logLikelihood() > best.logLikelihood())
                best = std::move(process);
        }
    }
    return best;
}

double expectedImprovement(GaussianProcess::Prediction prediction, double lowest) {
    const double z = (lowest - prediction.mean) / prediction.deviation;
    const double density = std::exp(-z * z / 2) / std::sqrt(2 * std::numbers::pi);
    return prediction.deviation * (z * std::erfc(-z / std::numbers::sqrt2) / 2 + density);
}

std::vector<double> mostPromisingPoint(const SearchPoints& points, std::vector<double> values,
                                       Random& random) {
    const double mean = finiteMean(values);
    const double deviation = std::max(1e-12, finiteDeviation(values));
    for (double& value : values)
        value = (value - mean) / deviation;
    const GaussianProcess process = likeliestProcess(points, values);
    const auto lowest = std::ranges::min_element(values) - values.begin();

    SearchResult best{{}, -1};
    for (int draw = 0; draw < 1000; ++draw) {
        // Uniform draws alone would seldom fall close enough to refine the best point.
        std::vector<double> point = points[lowest];
        for (double& position : point)
            position = draw % 4 == 0 ? std::clamp(random.normal(position, 0.05), 0.0, 1.0) : random.uniform();
        const double gain = expectedImprovement(process.predict(point), values[lowest]);
        if (best.point.empty() || gain > best.value)
            best = {point, gain};
    }
    return best.point;
}

/// A Latin hypercube: along each axis, one point in each of `count` equal parts.
SearchPoints spreadPoints(int count, int dimensions, Random& random) {
    SearchPoints points(count);
    for (int axis = 0; axis < dimensions; ++axis) {
        const std::vector<int> parts = random.sample(count, count);
        for (int index = 0; index < count; ++index)
            points[index].push_back((parts[index] + random.uniform()) / count);
    }
    return points;
}

} // namespace

SearchResult gridSearch(std::span<const int> sizes, const Objective& objective, const Progress& progress) {
    const int cellCount = std::reduce(sizes.begin(), sizes.end(), 1, std::multiplies());
    SearchResult best;
    for (int cell = 0; cell < cellCount; ++cell) {
        progress.report(double(cell) / cellCount);
        std::vector<double> point(sizes.size());
        for (int axis = int(sizes.size()) - 1, rest = cell; axis >= 0; rest /= sizes[axis--])
            point[axis] = (rest % sizes[axis] + 0.5) / sizes[axis];
        const double value = objective(point);
        if (cell == 0 || value < best.value)
            best = {point, value};
    }
    return best;
}

SearchResult bayesianSearch(int dimensions, const Objective& objective, int evaluations, std::uint64_t seed,
                            const Progress& progress) {
    Random random(seed);
    SearchPoints points = spreadPoints(std::clamp(evaluations, 1, 3 + dimensions), dimensions, random);
    std::vector<double> values;
    do {
        progress.report(double(values.size()) / std::max(1, evaluations));
        if (values.size() == points.size())
            points.push_back(mostPromisingPoint(points, values, random));
        values.push_back(objective(points[values.size()]));
    } while (std::ssize(values) < evaluations);
    const auto best = std::ranges::min_element(values) - values.begin();
    return {points[best], values[best]};
}

} // namespace nasion
