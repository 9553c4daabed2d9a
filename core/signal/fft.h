#pragma once

#include <complex>
#include <memory>
#include <span>

namespace nasion {

/// A real Fourier transform of one size, with its own buffers. Cheap to make; use one for each thread.
class RealFft {
public:
    explicit RealFft(int size);

    int size() const { return m_size; }
    std::span<float> samples() { return {m_samples.get(), std::size_t(m_size)}; }
    std::span<std::complex<float>> bins() { return {m_bins.get(), std::size_t(m_size / 2 + 1)}; }

    /// samples() to bins().
    void forward();
    /// bins() to size() times samples(); it overwrites bins().
    void inverse();

private:
    struct Plans;
    struct Release {
        void operator()(void* buffer) const;
    };

    int m_size;
    std::unique_ptr<float, Release> m_samples;
    std::unique_ptr<std::complex<float>, Release> m_bins, m_halfBins;
    const Plans* m_plans;
};

} // namespace nasion
