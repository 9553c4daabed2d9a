#include "core/learn/gaussian_process.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace nasion {
namespace {

double dotProduct(const std::vector<double>& first, const std::vector<double>& second) {
    return std::inner_product(first.begin(), first.end(), second.begin(), 0.0);
}

} // namespace

GaussianProcess::GaussianProcess(std::vector<std::vector<double>> points, std::span<const double> values,
                                 double lengthScale, double noiseVariance)
    : m_points(std::move(points)), m_lengthScale(lengthScale),
      m_whitenedValues(values.begin(), values.end()) {
    for (const std::vector<double>& point : m_points) {
        std::vector<double> row = covariances(point, m_factor.size());
        whiten(row);
        row.push_back(std::sqrt(std::max(1e-12, 1 + noiseVariance - dotProduct(row, row))));
        m_logLikelihood -= std::log(row.back()) + std::log(2 * std::numbers::pi) / 2;
        m_factor.push_back(std::move(row));
    }
    whiten(m_whitenedValues);
    m_logLikelihood -= dotProduct(m_whitenedValues, m_whitenedValues) / 2;
}

GaussianProcess::Prediction GaussianProcess::predict(std::span<const double> point) const {
    std::vector<double> row = covariances(point, m_points.size());
    whiten(row);
    return {dotProduct(row, m_whitenedValues), std::sqrt(std::max(1e-18, 1 - dotProduct(row, row)))};
}

std::vector<double> GaussianProcess::covariances(std::span<const double> point, std::size_t count) const {
    std::vector<double> result(count);
    for (std::size_t index = 0; index < count; ++index) {
        double squared = 0;
        for (std::size_t axis = 0; axis < point.size(); ++axis)
            squared += std::pow(point[axis] - m_points[index][axis], 2);
        const double distance = std::sqrt(5 * squared) / m_lengthScale;
        result[index] = (1 + distance + distance * distance / 3) * std::exp(-distance);
    }
    return result;
}

void GaussianProcess::whiten(std::vector<double>& values) const {
    for (std::size_t row = 0; row < values.size(); ++row) {
        for (std::size_t column = 0; column < row; ++column)
            values[row] -= m_factor[row][column] * values[column];
        values[row] /= m_factor[row][row];
    }
}

} // namespace nasion
