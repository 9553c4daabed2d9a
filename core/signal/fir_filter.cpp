#include "core/signal/fir_filter.h"

#include "core/signal/fft.h"
#include "core/signal/mirror.h"

#include <Eigen/Core>
#include <algorithm>
#include <bit>
#include <numbers>

namespace nasion {
namespace {

int hammingHalfLength(double transitionHz, double rateHz) {
    return int(std::lround(3.3 * rateHz / transitionHz)) / 2;
}

/// Adds `sign` times a unit-gain low-pass to the middle of `taps`.
void addLowPass(std::vector<float>& taps, double sign, double cutoffHz, double transitionHz, double rateHz) {
    const int half = hammingHalfLength(transitionHz, rateHz);
    std::vector<double> lowPass;
    double gain = 0;
    for (int offset = -half; offset <= half; ++offset) {
        const double phase = 2 * std::numbers::pi * cutoffHz * offset / rateHz;
        const double window = 0.54 + 0.46 * std::cos(std::numbers::pi * offset / half);
        gain += lowPass.emplace_back(window * (offset == 0 ? 1 : std::sin(phase) / phase));
    }
    const std::size_t first = taps.size() / 2 - half;
    for (std::size_t index = 0; index < lowPass.size(); ++index)
        taps[first + index] += float(sign * lowPass[index] / gain);
}

} // namespace

std::vector<float> hammingBandPass(double lowHz, double highHz, double rateHz) {
    const bool cutsLow = lowHz > 0 && lowHz < 0.495 * rateHz;
    const bool cutsHigh = highHz > 0 && highHz < 0.495 * rateHz;
    const double lowWidthHz = std::min(std::max(0.25 * lowHz, 2.0), lowHz);
    const double highWidthHz = std::min(std::max(0.25 * highHz, 2.0), rateHz / 2 - highHz);
    const int half = std::max(cutsLow ? hammingHalfLength(lowWidthHz, rateHz) : 0,
                              cutsHigh ? hammingHalfLength(highWidthHz, rateHz) : 0);
    std::vector<float> taps(2 * half + 1);
    if (cutsHigh)
        addLowPass(taps, 1, highHz + highWidthHz / 2, highWidthHz, rateHz);
    else
        taps[half] = 1;
    if (cutsLow)
        addLowPass(taps, -1, lowHz - lowWidthHz / 2, lowWidthHz, rateHz);
    return taps;
}

void filterFir(SignalBlock& block, std::span<const float> taps) {
    const int overlap = int(taps.size()) - 1;
    if (overlap <= 0 || block.sampleCount == 0)
        return;
    RealFft fft(int(std::bit_ceil(unsigned(std::min(4 * overlap, overlap + block.sampleCount)))));
    // Centred on sample 0, symmetric taps have a real response, which scales both parts of a bin alike.
    std::ranges::fill(fft.samples(), 0.0F);
    for (int tap = 0; tap <= overlap; ++tap)
        fft.samples()[(tap - overlap / 2 + fft.size()) % fft.size()] = taps[tap] / float(fft.size());
    fft.forward();
    Eigen::Map<Eigen::ArrayXf> parts(reinterpret_cast<float*>(fft.bins().data()), 2 * std::ssize(fft.bins()));
    Eigen::ArrayXf response(parts.size());
    for (Eigen::Index part = 0; part < parts.size(); ++part)
        response[part] = fft.bins()[part / 2].real();

    // Overlap-save: each transform yields `step` valid samples.
    const int step = fft.size() - overlap;
    const int count = block.sampleCount;
    std::vector<float> padded(std::size_t(count) + overlap + fft.size());
    for (int channel = 0; channel < block.channelCount; ++channel) {
        const std::span<float> samples = block.channel(channel);
        std::ranges::copy(samples, padded.begin() + overlap / 2);
        for (int beyond = 1; beyond <= overlap / 2; ++beyond) {
            padded[overlap / 2 - beyond] = samples[mirroredIndex(-beyond, count)];
            padded[overlap / 2 + count - 1 + beyond] = samples[mirroredIndex(count - 1 + beyond, count)];
        }
        for (int first = 0; first < count; first += step) {
            std::copy_n(padded.begin() + first, fft.size(), fft.samples().begin());
            fft.forward();
            parts *= response;
            fft.inverse();
            std::copy_n(fft.samples().begin() + overlap / 2, std::min(step, count - first),
                        samples.begin() + first);
        }
    }
}

} // namespace nasion
