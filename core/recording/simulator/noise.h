#pragma once

#include "core/recording/simulator/curves.h"

#include <memory>

namespace nasion::simulator {

/// Endless Gaussian noise of unit power and a given spectrum.
class Noise {
public:
    /// `amplitude` gives the relative amplitude at each frequency in Hz.
    Noise(int rateHz, const std::function<double(double hertz)>& amplitude);
    /// A bell around one frequency.
    static Noise around(int rateHz, double centreHz, double deviationHz);

    Signal signal(std::uint64_t seed) const;

private:
    struct Tables;
    std::shared_ptr<const Tables> m_tables;
};

} // namespace nasion::simulator
