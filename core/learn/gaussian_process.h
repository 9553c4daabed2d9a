#pragma once

#include <span>
#include <vector>

namespace nasion {

/// Regression with a Matérn 5/2 kernel, for values of about unit variance.
class GaussianProcess {
public:
    GaussianProcess(std::vector<std::vector<double>> points, std::span<const double> values,
                    double lengthScale, double noiseVariance);

    struct Prediction {
        double mean = 0;
        double deviation = 0;
    };
    Prediction predict(std::span<const double> point) const;
    double logLikelihood() const { return m_logLikelihood; }

private:
    std::vector<double> covariances(std::span<const double> point, std::size_t count) const;
    /// Solves with the first `values.size()` rows of the Cholesky factor, in place.
    void whiten(std::vector<double>& values) const;

    std::vector<std::vector<double>> m_points;
    double m_lengthScale;
    std::vector<std::vector<double>> m_factor;
    std::vector<double> m_whitenedValues;
    double m_logLikelihood = 0;
};

} // namespace nasion
