#include "core/analysis/seizure/measures.h"
#include "core/base/order_kernels.h"
#include "core/signal/periodogram.h"

namespace nasion::seizure {
namespace {

constexpr int spectrumSeconds = 4;
constexpr int binsPerHz = spectrumSeconds;
constexpr int spectrumBins = int(standardHighHz) * binsPerHz;
/// Rhythms are looked for from 1 to 25 Hz.
constexpr int firstRhythmBin = binsPerHz;
constexpr int rhythmBins = 24 * binsPerHz;
/// A spectrum is compared with those this far before and after it.
constexpr int comparedSeconds = 2;
/// A lasting peak is looked for in the mean of the spectra this far before and after.
constexpr int lastingSeconds = 3;

using Bins = Eigen::Array<float, spectrumBins, 1>;
using RhythmBins = Eigen::Array<float, rhythmBins, 1>;
using MeasureRow = Eigen::Map<Eigen::Array<float, MeasureColumnCount, 1>>;

constexpr std::array<float, 9> bandEdgesHz{0.5F, 1.5F, 3, 5, 8, 12, 16, 25, 40};
constexpr std::array<float, 5> peakEdgesHz{1.5F, 4, 8, 13, 25};

constexpr std::array<float, 5> coherencyEdgesHz{1, 3.5F, 8, 16, 30};

/// What is kept of one spectrum, to compare it with those of other seconds.
struct SpectralShape {
    /// Each bin with its neighbours, and with all within 2 Hz.
    RhythmBins narrow = RhythmBins::Ones();
    RhythmBins broad = RhythmBins::Ones();
    /// These two have a length of 1.
    RhythmBins peaks = RhythmBins::Zero();
    RhythmBins outline = RhythmBins::Zero();
};

struct Coefficients {
    Bins real = Bins::Zero();
    Bins imaginary = Bins::Zero();

    Bins power() const { return real.square() + imaginary.square() + 1e-7F; }
};

/// Eigen finds a maximum's place without vector instructions.
Eigen::Index placeOfHighest(const RhythmBins& values) {
    return std::find(values.begin(), values.end() - 1, values.maxCoeff()) - values.begin();
}

/// The logarithm of the highest value in each of four bands.
Eigen::Array4f bandPeaks(const RhythmBins& values) {
    Eigen::Array4f peaks;
    for (int band = 0; band < peaks.size(); ++band)
        peaks[band] = values
                          .segment(int(peakEdgesHz[band] * binsPerHz) - firstRhythmBin,
                                   int((peakEdgesHz[band + 1] - peakEdgesHz[band]) * binsPerHz))
                          .maxCoeff();
    return peaks.log();
}

/// The standard deviation from 1.5 to 20 Hz: large for a comb of harmonics.
float roughness(const RhythmBins& values) {
    const auto part = values.segment<74>(2);
    return std::sqrt((part - part.mean()).square().mean());
}

/// The strongest peak, unless that is a harmonic of another, as it often is in a spike and wave.
float fundamentalHz(const RhythmBins& narrow, const RhythmBins& broad, const RhythmBins& hertz) {
    const RhythmBins strength = narrow / (hertz + 0.5F);
    const Eigen::Index peak = placeOfHighest(strength);
    for (const int harmonic : {4, 3, 2}) {
        const auto bin = int(std::lround(hertz[peak] / float(harmonic) * binsPerHz)) - firstRhythmBin;
        if (bin >= binsPerHz && strength[bin] > 0.2F * strength[peak] && narrow[bin] > 1.5F * broad[bin])
            return hertz[peak] / float(harmonic);
    }
    return hertz[peak];
}

void measureCoherency(const Coefficients& own, const Coefficients& other, MeasureRow row) {
    const Bins inPhase = own.real * other.real + own.imaginary * other.imaginary;
    const Bins lagged = own.imaginary * other.real - own.real * other.imaginary;
    const Bins ownPower = own.power();
    const Bins otherPower = other.power();
    for (int band = 0; band + 1 < std::ssize(coherencyEdgesHz); ++band) {
        const auto first = int(coherencyEdgesHz[band] * binsPerHz);
        const int count = int(coherencyEdgesHz[band + 1] * binsPerHz) - first;
        const float scale =
            std::sqrt(ownPower.segment(first, count).sum() * otherPower.segment(first, count).sum());
        row[FirstCoherency + band] = inPhase.segment(first, count).sum() / scale;
        row[FirstLag + band] = std::abs(lagged.segment(first, count).sum()) / scale;
    }
}

class SpectrumMeter {
public:
    SpectrumMeter() {
        m_hertz = Bins::LinSpaced(0, float(spectrumBins - 1) / binsPerHz);
        m_whitening = (m_hertz.square() + 1).pow(0.75F);
    }

    /// Scaled so that their power is a density.
    Coefficients transform(std::span<const float> window) {
        const auto bins = m_periodogram.transform(window);
        const float scale = std::sqrt(m_periodogram.densityScale(1));
        Coefficients coefficients;
        for (int bin = 0; bin < spectrumBins; ++bin) {
            coefficients.real[bin] = scale * bins[bin].real();
            coefficients.imaginary[bin] = scale * bins[bin].imag();
        }
        return coefficients;
    }

    SpectralShape measure(const Bins& power, MeasureRow row) {
        measureBands(power, row);

        // Power falls with frequency; evened out, a 7 Hz rhythm can stand above ordinary delta.
        const Bins whitened = power * m_whitening;
        const RhythmBins hertz = rhythmPart(m_hertz);
        const RhythmBins share = rhythmPart(power) * (1 / rhythmPart(power).sum());
        const float whitenedSum = rhythmPart(whitened).sum();
        const RhythmBins whitenedShare = rhythmPart(whitened) * (1 / whitenedSum);
        row[MeanFrequency] = std::log((share * hertz).sum());
        row[Spread] = -std::log(share.square().sum());
        row[WhitenedFrequency] = std::log((whitenedShare * hertz).sum());
        row[WhitenedSpread] = -std::log(whitenedShare.square().sum());

        const RhythmBins narrow =
            (rhythmPart(whitened, -1) + rhythmPart(whitened) + rhythmPart(whitened, 1)) * (1.0F / 3);
        const RhythmBins broad = surroundings(whitened);
        row.segment<4>(FirstProminence) = bandPeaks(narrow / broad);
        row.segment<4>(FirstPeakHeight) = bandPeaks(narrow * (1 / whitenedSum));
        row[PeakFrequency] = std::log(hertz[placeOfHighest(narrow)]);
        row[RhythmFrequency] = fundamentalHz(narrow, broad, hertz);

        measurePeriodicity(rhythmPart(power) * hertz, row.segment<3>(Periodicity));
        measurePeriodicity(rhythmPart(power) * hertz.square(), row.segment<3>(FastPeriodicity));

        RhythmBins peaks = (rhythmPart(whitened) / broad).sqrt();
        peaks = (peaks - peaks.mean()) * broad.sqrt().sqrt();
        return {narrow, broad, peaks * (1 / (std::sqrt(peaks.square().sum()) + 1e-12F)),
                (narrow * (1 / narrow.sum())).sqrt()};
    }

private:
    static RhythmBins rhythmPart(const Bins& bins, int shift = 0) {
        return bins.segment<rhythmBins>(firstRhythmBin + shift);
    }

    /// The mean within 2 Hz of each bin.
    static RhythmBins surroundings(const Bins& bins) {
        constexpr int reach = 2 * binsPerHz;
        Eigen::Array<float, rhythmBins + 2 * reach, 1> padded;
        constexpr int padding = reach - firstRhythmBin + 2;
        padded.head<padding>().setConstant(bins[2]);
        padded.tail<rhythmBins + 2 * reach - padding>() = bins.segment<rhythmBins + 2 * reach - padding>(2);
        // Sums of 2, 4, 8 and 16 neighbours, each from the last.
        static_assert(reach == 8);
        const auto twos = (padded.head<rhythmBins + 14>() + padded.segment<rhythmBins + 14>(1)).eval();
        const auto fours = (twos.head<rhythmBins + 12>() + twos.tail<rhythmBins + 12>()).eval();
        const auto eights = (fours.head<rhythmBins + 8>() + fours.tail<rhythmBins + 8>()).eval();
        return (eights.head<rhythmBins>() + eights.tail<rhythmBins>() + padded.tail<rhythmBins>()) *
               (1.0F / (2 * reach + 1));
    }

    static void measureBands(const Bins& power, MeasureRow& row) {
        row[TotalPower] = std::log(rhythmPart(power).sum() / binsPerHz);
        for (int band = 0; band + 1 < std::ssize(bandEdgesHz); ++band) {
            const auto first = int(bandEdgesHz[band] * binsPerHz);
            const int count = int(bandEdgesHz[band + 1] * binsPerHz) - first;
            row[FirstBandPower + band] = std::log(power.segment(first, count).sum() / binsPerHz);
            row[FirstBandShare + band] = row[FirstBandPower + band] - row[TotalPower];
        }
    }

    /// From the autocorrelation: its highest peak after the first zero, that peak's lag, and its largest
    /// magnitude from 0.4 to 0.85 s.
    template <typename Three>
    void measurePeriodicity(const RhythmBins& power, Three result) {
        std::ranges::fill(m_inverse.bins(), std::complex<float>());
        std::copy(power.begin(), power.end(), m_inverse.bins().begin() + firstRhythmBin);
        m_inverse.inverse();
        constexpr int longLag = 24;
        const auto lags = m_inverse.samples().first(55);
        const auto negative =
            std::find_if(lags.begin(), lags.end() - 1, [](float value) { return value < 0; });
        const auto highest = std::max_element(negative, lags.end());
        const auto [low, high] = valueRange(lags.subspan(longLag));
        result[0] = *highest / lags[0];
        result[1] = std::log(float(highest - lags.begin()));
        result[2] = std::max(high, -low) / lags[0];
    }

    Periodogram m_periodogram{spectrumSeconds * standardRateHz, standardRateHz};
    RealFft m_inverse{spectrumSeconds * standardRateHz / 2};
    Bins m_hertz;
    Bins m_whitening;
};

using PairShapes = std::array<SpectralShape, pairCount>;

/// The shapes of the seconds around one row. They take turns in a ring, which stays in the cache.
class NearbyShapes {
public:
    PairShapes& operator[](int row) { return m_ring[std::size_t(row + lastingSeconds) % m_ring.size()]; }

private:
    std::vector<PairShapes> m_ring = std::vector<PairShapes>(2 * lastingSeconds + 1);
};

void measureOverTime(NearbyShapes& shapes, int centre, int pair, MeasureRow row) {
    RhythmBins narrow = RhythmBins::Zero();
    RhythmBins broad = RhythmBins::Zero();
    for (int other = centre - lastingSeconds; other <= centre + lastingSeconds; ++other) {
        narrow += shapes[other][pair].narrow;
        broad += shapes[other][pair].broad;
    }
    const RhythmBins prominence = narrow / broad;
    row.segment<4>(FirstLastingProminence) = bandPeaks(prominence);
    row[LastingRoughness] = roughness(prominence.log());
    const SpectralShape& before = shapes[centre - comparedSeconds][pair];
    const SpectralShape& after = shapes[centre + comparedSeconds][pair];
    row[PeakPersistence] = (before.peaks * after.peaks).sum();
    row[SpectralChange] = std::log(1.001F - (before.outline * after.outline).sum());
}

/// Chance peaks differ from pair to pair, so the mean shows a rhythm that is too faint for any one of them.
RhythmBins sharedProminence(const PairShapes& shapes, const LivePairs& livePairs, int second) {
    RhythmBins sum = RhythmBins::Zero();
    float count = 0;
    for (int pair = 0; pair < pairCount; ++pair) {
        if (livePairs.live(pair, second, 1)) {
            sum += shapes[pair].narrow / shapes[pair].broad;
            ++count;
        }
    }
    return count > 0 ? RhythmBins(sum / count) : RhythmBins::Ones();
}

} // namespace

void measureSpectra(const Chunk& chunk, Measures& measures) {
    const SignalBlock& bipolar = chunk.bipolar();
    const int firstSecond = chunk.firstSecond() - measuredContextSeconds;
    const int rowCount = int(measures.head.rows());
    std::array<float, MeasureColumnCount> unused{};
    const auto rowOf = [&](int pair, int row) {
        return MeasureRow(row >= 0 && row < rowCount ? &measures.pairs[pair](row, 0) : unused.data());
    };

    SpectrumMeter meter;
    NearbyShapes shapes;
    std::vector<RhythmBins> shared;
    std::array<Coefficients, pairCount> coefficients;
    for (int row = -lastingSeconds; row < rowCount + lastingSeconds; ++row) {
        const int first = bipolar.sampleAt(firstSecond + row + 0.5 - spectrumSeconds / 2.0);
        PairShapes& now = shapes[row];
        for (int pair = 0; pair < pairCount; ++pair) {
            if (chunk.standard().bipolar[pair].missing())
                continue;
            coefficients[pair] =
                meter.transform(bipolar.channel(pair).subspan(first, spectrumSeconds * standardRateHz));
            now[pair] = meter.measure(coefficients[pair].power(), rowOf(pair, row));
        }
        for (int pair = 0; pair < pairCount; ++pair)
            measureCoherency(coefficients[pair], coefficients[chainNeighbour[pair]], rowOf(pair, row));
        shared.push_back(sharedProminence(now, chunk.stage<LivePairs>(), firstSecond + row));
        for (int pair = 0; row >= lastingSeconds && pair < pairCount; ++pair)
            measureOverTime(shapes, row - lastingSeconds, pair, rowOf(pair, row - lastingSeconds));
    }

    for (int row = 0; row < rowCount; ++row) {
        const RhythmBins* now = &shared[row + lastingSeconds];
        auto head = measures.head.row(row);
        head.segment<4>(FirstSharedPeak) = bandPeaks(*now);
        head.segment<4>(FirstLastingSharedPeak) =
            bandPeaks((now[-2] + now[-1] + now[0] + now[1] + now[2]) / 5);
        head[SharedRoughness] = roughness(*now);
    }
}

} // namespace nasion::seizure
