#include "core/learn/preprocessing.h"

#include "core/learn/decompositions.h"
#include "core/learn/statistics.h"
#include "core/learn/stored_values.h"

namespace nasion {
namespace {

/// One row, with `summarise` of each column's finite values; 0 for a column that has none.
Matrix summariseColumns(const Matrix& features,
                        const std::function<double(std::vector<double>&)>& summarise) {
    Matrix summary(1, features.cols());
    std::vector<double> values;
    for (int column = 0; column < features.cols(); ++column) {
        values.clear();
        for (int row = 0; row < features.rows(); ++row) {
            if (std::isfinite(features(row, column)))
                values.push_back(features(row, column));
        }
        summary(0, column) = values.empty() ? 0 : float(summarise(values));
    }
    return summary;
}

/// Where the logarithm turns linear, so that it passes through zero whatever the feature's unit.
double logUnit(std::vector<double>& values) {
    std::erase(values, 0.0);
    for (double& value : values)
        value = std::abs(value);
    return values.empty() ? 1 : finiteQuantile(values, 0.1);
}

double inverseDeviation(std::vector<double>& values) {
    const auto count = double(values.size());
    const double deviation = finiteDeviation(values) * std::sqrt((count - 1) / count);
    return deviation > std::max(1e-30, 1e-7 * std::abs(values.front())) ? 1 / deviation : 1;
}

double inverseRange(std::vector<double>& values) {
    const auto [low, high] = std::ranges::minmax(values);
    return high - low > 1e-30 ? 1 / (high - low) : 1;
}

} // namespace

Preprocessing Preprocessing::fit(const MatrixView& features, const ClassifierSpec& spec, bool keepMissing) {
    Preprocessing steps;
    steps.m_featureCount = int(features.cols());
    const auto mean = [](std::vector<double>& values) { return finiteMean(values); };
    const bool projects = spec.integer("pca") > 0 || spec.flag("whiten");
    if (spec.flag("log"))
        steps.m_logUnits = summariseColumns(features, logUnit).cwiseMax(1e-30F);
    if (!keepMissing || projects)
        steps.m_fill = summariseColumns(steps.apply(features), mean);
    if (const QString scale = spec.choice("scale"); scale != "none") {
        const Matrix filled = steps.apply(features);
        const auto lowest = [](std::vector<double>& values) { return std::ranges::min(values); };
        steps.m_offsets =
            scale == "standard" ? summariseColumns(filled, mean) : summariseColumns(filled, lowest);
        steps.m_factors = summariseColumns(filled, scale == "standard" ? inverseDeviation : inverseRange);
    }
    if (projects) {
        const Matrix scaled = steps.apply(features);
        const int wanted = spec.integer("pca") > 0 ? spec.integer("pca") : steps.m_featureCount;
        PrincipalAxes principal = principalAxes(scaled, wanted);
        for (int axis = 0; spec.flag("whiten") && axis < principal.axes.rows(); ++axis) {
            if (principal.variances[axis] > 0)
                principal.axes.row(axis) /= float(std::sqrt(principal.variances[axis]));
        }
        steps.m_centre = principal.centre;
        steps.m_components = principal.axes;
    }
    return steps;
}

Preprocessing Preprocessing::load(const QJsonObject& saved, int featureCount) {
    Preprocessing steps;
    steps.m_featureCount = featureCount;
    if (saved.contains("log_units"))
        steps.m_logUnits = requireMatrix(saved, "log_units", 1, featureCount);
    if (saved.contains("fill"))
        steps.m_fill = requireMatrix(saved, "fill", 1, featureCount);
    if (saved.contains("offsets") || saved.contains("factors")) {
        steps.m_offsets = requireMatrix(saved, "offsets", 1, featureCount);
        steps.m_factors = requireMatrix(saved, "factors", 1, featureCount);
    }
    if (saved.contains("centre") || saved.contains("components")) {
        steps.m_centre = requireMatrix(saved, "centre", 1, featureCount);
        steps.m_components = requireMatrix(saved, "components", -1, featureCount);
    }
    return steps;
}

QJsonObject Preprocessing::save() const {
    QJsonObject saved;
    for (const auto& [key, matrix] :
         {std::pair("log_units", &m_logUnits), std::pair("fill", &m_fill), std::pair("offsets", &m_offsets),
          std::pair("factors", &m_factors), std::pair("centre", &m_centre),
          std::pair("components", &m_components)}) {
        if (matrix->size() > 0)
            saved[key] = packMatrix(*matrix);
    }
    return saved;
}

Matrix Preprocessing::apply(const MatrixView& features) const {
    Matrix result = features;
    for (int row = 0; row < result.rows(); ++row) {
        for (int column = 0; column < m_featureCount; ++column) {
            float& value = result(row, column);
            if (m_logUnits.size() > 0)
                value = std::asinh(value / m_logUnits(0, column));
            if (!std::isfinite(value))
                value = m_fill.size() > 0 ? m_fill(0, column) : NAN;
            if (m_offsets.size() > 0)
                value = (value - m_offsets(0, column)) * m_factors(0, column);
            if (m_centre.size() > 0)
                value -= m_centre(0, column);
        }
    }
    return m_components.size() > 0 ? rowProducts(result, m_components) : result;
}

int Preprocessing::outputCount() const {
    return m_components.size() > 0 ? int(m_components.rows()) : m_featureCount;
}

ClassifierSpec withoutPreprocessing(ClassifierSpec spec) {
    for (const char* name : {"log", "scale", "pca", "whiten", "select", "tune"})
        spec.parameters.remove(QLatin1String(name));
    return spec;
}

} // namespace nasion
