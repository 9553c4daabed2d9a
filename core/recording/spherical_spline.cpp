#include "core/recording/spherical_spline.h"

#include "core/base/error.h"
#include "core/base/matrix.h"
#include "core/base/tr.h"

#include <Eigen/LU>

#include <numbers>

namespace nasion {
namespace {

double legendreSeries(double cosine) {
    constexpr int terms = 50;
    double previous = 1;
    double legendre = cosine;
    double sum = 0;
    for (int degree = 1; degree <= terms; ++degree) {
        const double square = std::pow(degree * (degree + 1.0), 2);
        sum += (2 * degree + 1) / (square * square) * legendre;
        previous = std::exchange(legendre,
                                 ((2 * degree + 1) * cosine * legendre - degree * previous) / (degree + 1));
    }
    return sum / (4 * std::numbers::pi);
}

/// Perrin's g, from a table, since a map needs it for every pixel and electrode. The interpolation is cubic
/// because a dense cap's system magnifies errors a millionfold.
double splineKernel(const Electrode& electrode, double x, double y, double z) {
    constexpr int steps = 2048;
    static const auto table = [] {
        std::vector<double> values;
        for (int step = 0; step <= steps; ++step)
            values.push_back(legendreSeries(2.0 * step / steps - 1));
        return values;
    }();
    const double place = (electrode.x * x + electrode.y * y + electrode.z * z + 1) * steps / 2;
    const int step = std::clamp(int(place), 1, steps - 2);
    const double t = place - step;
    return t * (t - 1) * (table[step + 2] * (t + 1) - table[step - 1] * (t - 2)) / 6 +
           (t + 1) * (t - 2) * (table[step] * (t - 1) - table[step + 1] * t) / 2;
}

} // namespace

SphericalSpline::SphericalSpline(const QStringList& electrodes, double smoothing) {
    const int count = int(electrodes.size());
    if (count < 3)
        throw Error(Tr::tr("interpolation needs at least 3 electrodes, and there are %1").arg(count));
    for (const QString& name : electrodes)
        m_electrodes.push_back(requireElectrode(name));

    Eigen::MatrixXd system = Eigen::MatrixXd::Ones(count + 1, count + 1);
    system(count, count) = 0;
    for (int row = 0; row < count; ++row) {
        const Electrode& place = m_electrodes[row];
        for (int column = 0; column < count; ++column)
            system(row, column) = splineKernel(m_electrodes[column], place.x, place.y, place.z);
        system(row, row) += std::max(smoothing, 1e-10);
    }
    const Eigen::MatrixXd inverse = system.inverse();
    m_inverse.assign(inverse.data(), inverse.data() + inverse.size());
}

std::vector<float> SphericalSpline::weightsAt(double x, double y, double z) const {
    const std::size_t size = m_electrodes.size() + 1;
    std::vector<float> weights;
    for (std::size_t index = 0; index < m_electrodes.size(); ++index)
        weights.push_back(float(evaluate(std::span(m_inverse).subspan(index * size, size), x, y, z)));
    return weights;
}

std::vector<float> SphericalSpline::weightsAt(const QString& electrode) const {
    const Electrode& place = requireElectrode(electrode);
    return weightsAt(place.x, place.y, place.z);
}

std::vector<double> SphericalSpline::solve(std::span<const float> values) const {
    std::vector<double> solution(m_electrodes.size() + 1);
    for (std::size_t index = 0; index < std::min(values.size(), m_electrodes.size()); ++index) {
        for (std::size_t row = 0; row < solution.size(); ++row)
            solution[row] += m_inverse[index * solution.size() + row] * values[index];
    }
    return solution;
}

double SphericalSpline::evaluate(std::span<const double> solution, double x, double y, double z) const {
    double potential = solution.back();
    for (std::size_t index = 0; index < m_electrodes.size(); ++index)
        potential += solution[index] * splineKernel(m_electrodes[index], x, y, z);
    return potential;
}

SignalBlock interpolateElectrodes(const SignalBlock& block, const QStringList& recorded,
                                  const QStringList& wanted) {
    std::vector<const Electrode*> places;
    for (const QString& name : recorded)
        places.push_back(&requireElectrode(name));

    std::optional<SphericalSpline> spline;
    SignalBlock result(int(wanted.size()), block.sampleCount, block.rateHz, block.onsetSeconds);
    for (int row = 0; row < result.channelCount; ++row) {
        const auto found = std::ranges::find(places, &requireElectrode(wanted[row]));
        if (found != places.end()) {
            std::ranges::copy(block.channel(int(found - places.begin())), result.channel(row).begin());
            continue;
        }
        if (!spline)
            spline.emplace(recorded);
        const std::vector<float> weights = spline->weightsAt(wanted[row]);
        for (int source = 0; source < std::ssize(weights); ++source)
            asMatrix(result).row(row) += weights[source] * asMatrix(block).row(source);
    }
    return result;
}

} // namespace nasion
