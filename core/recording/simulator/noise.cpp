#include "core/recording/simulator/noise.h"

#include "core/base/random.h"
#include "core/signal/fft.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace nasion::simulator {
namespace {

constexpr int noiseFrameSeconds = 8;
constexpr double highestNoiseHz = 100;

} // namespace

/// Half-overlapping frames, each with its own random spectrum, so any stretch can be made alone. The sine
/// taper keeps the power even, and the fixed frame length makes the noise the same at every rate.
struct Noise::Tables {
    std::vector<float> amplitudes;
    std::vector<float> taper;

    void addFrame(Random random, RealFft& fft, qint64 start, std::span<float> values) const {
        const auto bins = fft.bins();
        std::ranges::fill(bins, std::complex<float>());
        for (std::size_t bin = 1; bin < amplitudes.size(); ++bin) {
            const std::uint64_t bits = random.next();
            const float scale = amplitudes[bin] * 0x1p-31F;
            bins[bin] = {float(std::int32_t(bits)) * scale, float(std::int32_t(bits >> 32)) * scale};
        }
        fft.inverse();
        const auto samples = fft.samples();
        const qint64 end = std::min<qint64>(fft.size(), std::ssize(values) - start);
        for (qint64 sample = std::max<qint64>(0, -start); sample < end; ++sample)
            values[start + sample] += samples[sample] * taper[sample];
    }
};

Noise::Noise(int rateHz, const std::function<double(double)>& amplitude) {
    auto tables = std::make_shared<Tables>();
    double power = 0;
    tables->amplitudes = {0};
    for (int bin = 1; bin <= highestNoiseHz * noiseFrameSeconds; ++bin) {
        const double hertz = double(bin) / noiseFrameSeconds;
        const double value = amplitude(hertz);
        // Two uniform parts of variance 1/3, at the positive and at the negative frequency.
        power += value * value * 4 / 3;
        if (hertz < 0.45 * rateHz)
            tables->amplitudes.push_back(float(value));
    }
    for (float& value : tables->amplitudes) {
        value /= float(std::sqrt(power));
        // Denormal numbers would slow the transform a hundredfold.
        value = value < 1e-7F ? 0 : value;
    }
    while (tables->amplitudes.size() > 1 && tables->amplitudes.back() == 0)
        tables->amplitudes.pop_back();
    const int size = noiseFrameSeconds * rateHz;
    for (int sample = 0; sample < size; ++sample)
        tables->taper.push_back(float(std::sin(std::numbers::pi * sample / size)));
    m_tables = std::move(tables);
}

Noise Noise::around(int rateHz, double centreHz, double deviationHz) {
    return {rateHz, [=](double hertz) { return bell(hertz, centreHz, deviationHz); }};
}

Signal Noise::signal(std::uint64_t seed) const {
    return [tables = m_tables, seed](qint64 first, std::span<float> values) {
        std::ranges::fill(values, 0.0F);
        RealFft fft(int(tables->taper.size()));
        const qint64 hop = fft.size() / 2;
        for (qint64 frame = first / hop; (frame - 1) * hop < first + std::ssize(values); ++frame)
            tables->addFrame(Random(seed, frame), fft, (frame - 1) * hop - first, values);
    };
}

} // namespace nasion::simulator
