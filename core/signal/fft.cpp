#include "core/signal/fft.h"

#include <fftw3.h>

#include <map>
#include <mutex>

namespace nasion {
namespace {

fftwf_complex* asFftw(std::complex<float>* bins) {
    return reinterpret_cast<fftwf_complex*>(bins);
}

} // namespace

struct RealFft::Plans {
    using Plan = std::unique_ptr<fftwf_plan_s, decltype(&fftwf_destroy_plan)>;
    Plan forward{nullptr, fftwf_destroy_plan};
    Plan inverse{nullptr, fftwf_destroy_plan};
};

void RealFft::Release::operator()(void* buffer) const {
    fftwf_free(buffer);
}

RealFft::RealFft(int size)
    : m_size(size), m_samples(fftwf_alloc_real(size)),
      m_bins(reinterpret_cast<std::complex<float>*>(fftwf_alloc_complex(size / 2 + 1))) {
    if (!m_samples || !m_bins)
        throw std::bad_alloc();
    // FFTW's planner is not thread-safe. Estimated plans, unlike measured ones, round alike on every run.
    static std::mutex plannerMutex;
    static std::map<int, Plans> plansBySize;
    const std::scoped_lock lock(plannerMutex);
    Plans& plans = plansBySize[size];
    if (!plans.forward) {
        plans.forward.reset(
            fftwf_plan_dft_r2c_1d(size, m_samples.get(), asFftw(m_bins.get()), FFTW_ESTIMATE));
        plans.inverse.reset(
            fftwf_plan_dft_c2r_1d(size, asFftw(m_bins.get()), m_samples.get(), FFTW_ESTIMATE));
    }
    m_plans = &plans;
}

void RealFft::forward() {
    fftwf_execute_dft_r2c(m_plans->forward.get(), m_samples.get(), asFftw(m_bins.get()));
}

void RealFft::inverse() {
    fftwf_execute_dft_c2r(m_plans->inverse.get(), asFftw(m_bins.get()), m_samples.get());
}

} // namespace nasion
