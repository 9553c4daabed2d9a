#include "core/signal/welch.h"

#include "core/signal/periodogram.h"

#include <algorithm>
#include <numeric>

namespace nasion {

Spectrum welch(std::span<const float> samples, double rateHz, int windowSamples) {
    if (windowSamples < 2 || std::ssize(samples) < windowSamples)
        return {};
    Periodogram periodogram(windowSamples, rateHz);
    Spectrum spectrum{periodogram.binWidthHz(), std::vector<float>(periodogram.binCount())};
    std::vector<double> sum(periodogram.binCount());
    int windows = 0;
    const std::size_t hop = windowSamples - windowSamples / 2;
    for (std::size_t first = 0; first + windowSamples <= samples.size(); first += hop, ++windows) {
        periodogram.density(samples.subspan(first, windowSamples), spectrum.values);
        std::ranges::transform(sum, spectrum.values, sum.begin(), std::plus());
    }
    std::ranges::transform(sum, spectrum.values.begin(),
                           [windows](double total) { return float(total / windows); });
    return spectrum;
}

Spectrum coherence(std::span<const float> first, std::span<const float> second, double rateHz,
                   int windowSamples) {
    const std::size_t count = std::min(first.size(), second.size());
    if (windowSamples < 2 || count < std::size_t(windowSamples))
        return {};
    Periodogram ofFirst(windowSamples, rateHz);
    Periodogram ofSecond(windowSamples, rateHz);
    struct Sums {
        double first = 0, second = 0;
        std::complex<double> cross;
    };
    std::vector<Sums> sums(ofFirst.binCount());
    for (std::size_t start = 0; start + windowSamples <= count; start += windowSamples - windowSamples / 2) {
        const auto a = ofFirst.transform(first.subspan(start, windowSamples));
        const auto b = ofSecond.transform(second.subspan(start, windowSamples));
        for (std::size_t bin = 0; bin < sums.size(); ++bin) {
            sums[bin].first += std::norm(a[bin]);
            sums[bin].second += std::norm(b[bin]);
            sums[bin].cross += a[bin] * std::conj(b[bin]);
        }
    }
    Spectrum spectrum{ofFirst.binWidthHz(), {}};
    for (const Sums& bin : sums) {
        const double powers = bin.first * bin.second;
        spectrum.values.push_back(powers > 0 ? float(std::norm(bin.cross) / powers) : 0);
    }
    return spectrum;
}

double bandPower(std::span<const float> density, double binWidthHz, double lowHz, double highHz) {
    if (density.empty())
        return 0;
    const auto firstBinFrom = [&](double hz) {
        return density.begin() +
               int(std::clamp(std::ceil(hz / binWidthHz - 1e-9), 0.0, double(density.size())));
    };
    return binWidthHz * std::accumulate(firstBinFrom(lowHz), firstBinFrom(std::max(lowHz, highHz)), 0.0);
}

} // namespace nasion
