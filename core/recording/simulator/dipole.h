#pragma once

#include "core/recording/electrodes.h"

#include <array>
#include <vector>

namespace nasion {

/// Towards the right ear, the nose and the vertex, in head radii, as for an Electrode.
using HeadVector = std::array<double, 3>;

/// A current source in the brain, which reaches `brainRadius` from the centre.
struct Dipole {
    HeadVector position = {};
    HeadVector moment = {0, 0, 1};
};

constexpr double brainRadius = 0.87;

/// A dipole beneath an electrode, `radius` from the centre. Untilted, it points at the electrode; tilted by
/// 90 degrees it lies along the scalp, towards the nose at a heading of 0. Throws for an unknown name.
Dipole dipoleBelow(const QString& electrode, double radius = 0.72, double tiltDegrees = 0,
                   double headingDegrees = 0);

/// The potential against infinity on three concentric spheres: brain, skull and scalp (Ary, Klein and
/// Fender 1981). The skull conducts 25 times less than the others. Only ratios of the results have a meaning.
double dipolePotential(const Dipole& dipole, const Electrode& electrode);

/// The potential at each of the electrodes, scaled so that the largest magnitude is 1.
std::vector<float> dipoleField(const Dipole& dipole, const QStringList& electrodes);

/// A field from outside the skull, such as a muscle's or an eye's: 1 at `centre`, and half of that
/// `halfWidth` head radii away.
std::vector<float> scalpField(const HeadVector& centre, double halfWidth, const QStringList& electrodes);

/// Throws for an unknown name.
HeadVector electrodePosition(const QString& electrode);

} // namespace nasion
