#pragma once

#include "core/signal/fft.h"

#include <vector>

namespace nasion {

/// The one-sided spectrum of windows of one length: mean removed, Hann taper, scaled as a density.
class Periodogram {
public:
    Periodogram(int windowSamples, double rateHz);

    int windowSamples() const { return m_fft.size(); }
    int binCount() const { return m_fft.size() / 2 + 1; }
    double binWidthHz() const { return m_rateHz / m_fft.size(); }

    /// The unscaled Fourier coefficients of one window, valid until the next call.
    std::span<const std::complex<float>> transform(std::span<const float> window);
    /// What turns a bin's squared magnitude into a density.
    float densityScale(int bin) const;
    /// Writes the first `density.size()` bins, in units² per Hz.
    void density(std::span<const float> window, std::span<float> density);

private:
    RealFft m_fft;
    double m_rateHz;
    std::vector<float> m_taper;
    float m_scale = 0;
};

} // namespace nasion
