#include "core/signal/periodogram.h"

#include "core/signal/taper_kernels.h"

#include <numbers>

namespace nasion {

Periodogram::Periodogram(int windowSamples, double rateHz)
    : m_fft(windowSamples), m_rateHz(rateHz), m_taper(windowSamples) {
    double energy = 0;
    for (int sample = 0; sample < windowSamples; ++sample) {
        const double weight = 0.5 - 0.5 * std::cos(2 * std::numbers::pi * sample / windowSamples);
        m_taper[sample] = float(weight);
        energy += weight * weight;
    }
    m_scale = float(1 / (rateHz * energy));
}

std::span<const std::complex<float>> Periodogram::transform(std::span<const float> window) {
    centreAndTaper(window.first(m_taper.size()), m_taper.data(), m_fft.samples().data());
    m_fft.forward();
    return m_fft.bins();
}

float Periodogram::densityScale(int bin) const {
    const bool hasNoMirrorImage = bin == 0 || 2 * bin == m_fft.size();
    return hasNoMirrorImage ? m_scale : 2 * m_scale;
}

void Periodogram::density(std::span<const float> window, std::span<float> density) {
    const auto* parts = reinterpret_cast<const float*>(transform(window).data());
    const float scale = 2 * m_scale;
    for (std::size_t bin = 0; bin < density.size(); ++bin)
        density[bin] = scale * (parts[2 * bin] * parts[2 * bin] + parts[2 * bin + 1] * parts[2 * bin + 1]);
    for (const int end : {0, int(density.size()) - 1})
        density[end] = densityScale(end) * std::norm(m_fft.bins()[end]);
}

} // namespace nasion
