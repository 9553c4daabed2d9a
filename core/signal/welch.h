#pragma once

#include <span>
#include <vector>

namespace nasion {

/// Values at 0, 1, 2, ... times `binWidthHz`.
struct Spectrum {
    double binWidthHz = 0;
    std::vector<float> values;
};

/// The mean density of half-overlapping Hann windows (Welch 1967), as scipy.signal.welch gives by default.
/// Empty when the signal is shorter than a window.
Spectrum welch(std::span<const float> samples, double rateHz, int windowSamples);

/// Magnitude-squared coherence over the same windows.
Spectrum coherence(std::span<const float> first, std::span<const float> second, double rateHz,
                   int windowSamples);

/// The power in the bins from `lowHz` up to, but without, `highHz`.
double bandPower(std::span<const float> density, double binWidthHz, double lowHz, double highHz);

} // namespace nasion
