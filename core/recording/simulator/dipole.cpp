#include "core/recording/simulator/dipole.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace nasion {
namespace {

constexpr double skullRadius = 0.92;
constexpr double skullConductivity = 1.0 / 25;
constexpr int seriesTerms = 60;

double dotProduct(const HeadVector& a, const HeadVector& b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

HeadVector scaledBy(const HeadVector& vector, double factor) {
    return {vector[0] * factor, vector[1] * factor, vector[2] * factor};
}

HeadVector crossProduct(const HeadVector& a, const HeadVector& b) {
    return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

/// What the shells leave of each spherical harmonic, times its weight in a uniform sphere.
std::array<double, seriesTerms + 1> shellGains() {
    std::array<double, seriesTerms + 1> gains{};
    const double ratio = skullConductivity;
    for (int order = 1; order <= seriesTerms; ++order) {
        const double n = order;
        const double odd = 2 * n + 1;
        const double inner = std::pow(brainRadius, odd);
        const double outer = std::pow(skullRadius, odd);
        const double divisor = ((n + 1) * ratio + n) * (n * ratio / (n + 1) + 1) +
                               (1 - ratio) * ((n + 1) * ratio + n) * (inner - outer) -
                               n * (1 - ratio) * (1 - ratio) * inner / outer;
        gains[order] = odd / n * ratio * odd * odd / (divisor * (n + 1));
    }
    return gains;
}

} // namespace

HeadVector electrodePosition(const QString& electrode) {
    const Electrode& place = requireElectrode(electrode);
    return {place.x, place.y, place.z};
}

Dipole dipoleBelow(const QString& electrode, double radius, double tiltDegrees, double headingDegrees) {
    const HeadVector outward = electrodePosition(electrode);
    const HeadVector towards = std::abs(outward[1]) < 0.999 ? HeadVector{0, 1, 0} : HeadVector{0, 0, 1};
    HeadVector sideways = crossProduct(towards, outward);
    sideways = scaledBy(sideways, 1 / std::sqrt(dotProduct(sideways, sideways)));
    const HeadVector forward = crossProduct(outward, sideways);

    const double tilt = tiltDegrees * std::numbers::pi / 180;
    const double heading = headingDegrees * std::numbers::pi / 180;
    Dipole dipole{scaledBy(outward, std::min(radius, brainRadius))};
    for (int axis = 0; axis < 3; ++axis)
        dipole.moment[axis] =
            std::cos(tilt) * outward[axis] +
            std::sin(tilt) * (std::cos(heading) * forward[axis] + std::sin(heading) * sideways[axis]);
    return dipole;
}

double dipolePotential(const Dipole& dipole, const Electrode& electrode) {
    static const auto gains = shellGains();
    const HeadVector place{electrode.x, electrode.y, electrode.z};
    const double radius = std::sqrt(dotProduct(dipole.position, dipole.position));
    const HeadVector outward = radius > 1e-9 ? scaledBy(dipole.position, 1 / radius) : place;
    const double cosine = dotProduct(outward, place);
    const double radial = dotProduct(dipole.moment, outward);
    const double tangential = dotProduct(dipole.moment, place) - radial * cosine;

    double potential = 0;
    double previous = 1;
    double legendre = cosine;
    double slope = 1;
    double depthFactor = 1;
    for (int n = 1; n <= seriesTerms; ++n) {
        potential += gains[n] * depthFactor * (n * radial * legendre + tangential * slope);
        slope = (n + 1) * legendre + cosine * slope;
        previous = std::exchange(legendre, ((2 * n + 1) * cosine * legendre - n * previous) / (n + 1));
        depthFactor *= radius;
    }
    return potential;
}

std::vector<float> dipoleField(const Dipole& dipole, const QStringList& electrodes) {
    std::vector<float> field;
    float largest = 1e-20F;
    for (const QString& name : electrodes) {
        field.push_back(float(dipolePotential(dipole, requireElectrode(name))));
        largest = std::max(largest, std::abs(field.back()));
    }
    for (float& value : field)
        value /= largest;
    return field;
}

std::vector<float> scalpField(const HeadVector& centre, double halfWidth, const QStringList& electrodes) {
    std::vector<float> field;
    for (const QString& name : electrodes) {
        const HeadVector place = electrodePosition(name);
        const double distance = std::hypot(place[0] - centre[0], place[1] - centre[1], place[2] - centre[2]);
        field.push_back(float(1 / (1 + std::pow(distance / halfWidth, 3))));
    }
    return field;
}

} // namespace nasion
