#pragma once

#include "core/base/signal_block.h"
#include "core/recording/electrodes.h"

namespace nasion {

/// Estimates the potential anywhere on the scalp from that at some electrodes (Perrin et al. 1989, order 4).
class SphericalSpline {
public:
    /// Throws unless there are at least three electrodes, each with a known place. A `smoothing` near 0
    /// passes through their values; the default bears noise better.
    explicit SphericalSpline(const QStringList& electrodes, double smoothing = 1e-5);

    /// What each electrode adds to the potential at a point of the unit sphere. The weights sum to 1.
    std::vector<float> weightsAt(double x, double y, double z) const;
    std::vector<float> weightsAt(const QString& electrode) const;

    /// For many points of one map: solve once, then evaluate at each.
    std::vector<double> solve(std::span<const float> values) const;
    double evaluate(std::span<const double> solution, double x, double y, double z) const;

private:
    std::vector<Electrode> m_electrodes;
    /// The inverse of the spline's symmetric system, which has a last row for the constant term.
    std::vector<double> m_inverse;
};

/// A row for each of `wanted`, from a block with a row for each of `recorded`, all against one reference.
/// Those that were recorded are copied, and the others interpolated.
SignalBlock interpolateElectrodes(const SignalBlock& block, const QStringList& recorded,
                                  const QStringList& wanted);

} // namespace nasion
