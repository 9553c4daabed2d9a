#include "core/signal/fft.h"

#include "core/signal/fft_kernels.h"

#include <fftw3.h>

#include <map>
#include <mutex>
#include <numbers>
#include <vector>

namespace nasion {
namespace {

template <typename Value>
fftwf_complex* asFftw(Value* values) {
    return reinterpret_cast<fftwf_complex*>(values);
}

std::complex<float>* allocateBins(int count) {
    return reinterpret_cast<std::complex<float>*>(fftwf_alloc_complex(count));
}

} // namespace

/// FFTW's estimated real plans use few vector instructions, so an even size goes through a complex transform
/// of half the size, which is twice as fast. Estimated plans, unlike measured ones, round alike on every run.
struct RealFft::Plans {
    using Plan = std::unique_ptr<fftwf_plan_s, decltype(&fftwf_destroy_plan)>;
    Plan forward{nullptr, fftwf_destroy_plan};
    Plan inverse{nullptr, fftwf_destroy_plan};
    /// Empty for an odd size.
    std::vector<std::complex<float>> forwardTwiddles, inverseTwiddles;

    Plans(int size, float* samples, fftwf_complex* bins) {
        if (size % 2 == 1) {
            forward.reset(fftwf_plan_dft_r2c_1d(size, samples, bins, FFTW_ESTIMATE));
            inverse.reset(fftwf_plan_dft_c2r_1d(size, bins, samples, FFTW_ESTIMATE));
            return;
        }
        forward.reset(fftwf_plan_dft_1d(size / 2, asFftw(samples), bins, FFTW_FORWARD, FFTW_ESTIMATE));
        inverse.reset(fftwf_plan_dft_1d(size / 2, bins, asFftw(samples), FFTW_BACKWARD, FFTW_ESTIMATE));
        for (int bin = 0; bin < size / 2; ++bin) {
            const double angle = 2 * std::numbers::pi * bin / size;
            forwardTwiddles.emplace_back(-0.5 * std::sin(angle), -0.5 * std::cos(angle));
            inverseTwiddles.emplace_back(-std::sin(angle), std::cos(angle));
        }
    }
};

void RealFft::Release::operator()(void* buffer) const {
    fftwf_free(buffer);
}

RealFft::RealFft(int size)
    : m_size(size), m_samples(fftwf_alloc_real(size)), m_bins(allocateBins(size / 2 + 1)),
      m_halfBins(allocateBins(size / 2 + 1)) {
    if (!m_samples || !m_bins || !m_halfBins)
        throw std::bad_alloc();
    // FFTW's planner is not thread-safe.
    static std::mutex plannerMutex;
    static std::map<int, Plans> plansBySize;
    const std::scoped_lock lock(plannerMutex);
    m_plans = &plansBySize.try_emplace(size, size, m_samples.get(), asFftw(m_bins.get())).first->second;
}

void RealFft::forward() {
    if (m_size % 2 == 1) {
        fftwf_execute_dft_r2c(m_plans->forward.get(), m_samples.get(), asFftw(m_bins.get()));
        return;
    }
    std::complex<float>* half = m_halfBins.get();
    fftwf_execute_dft(m_plans->forward.get(), asFftw(m_samples.get()), asFftw(half));
    half[m_size / 2] = half[0];
    combineMirroredBins({half, m_plans->forwardTwiddles, m_bins.get(), 0.5F});
    bins().back() = half[0].real() - half[0].imag();
}

void RealFft::inverse() {
    if (m_size % 2 == 1) {
        fftwf_execute_dft_c2r(m_plans->inverse.get(), asFftw(m_bins.get()), m_samples.get());
        return;
    }
    combineMirroredBins({m_bins.get(), m_plans->inverseTwiddles, m_halfBins.get(), 1});
    const float first = bins().front().real(), last = bins().back().real();
    *m_halfBins = {first + last, first - last};
    fftwf_execute_dft(m_plans->inverse.get(), asFftw(m_halfBins.get()), asFftw(m_samples.get()));
}

} // namespace nasion
