#include "core/analysis/coma/quantifiers.h"

#include "core/analysis/coma/stretches.h"
#include "core/signal/welch.h"

namespace nasion {
namespace {

/// Seven half-overlapping windows in a stretch. One window alone would always give a coherence of 1.
constexpr int coherenceWindowSamples = stretchSamples / 4;

/// Delta, theta, alpha and beta; then gamma and supergamma, as far as they start below `highHz`.
FrequencyBands quantifierBands(double highHz) {
    FrequencyBands bands{{"delta", 1, 3.5},  {"theta", 3.5, 7.5}, {"alpha", 7.5, 12.5},
                         {"beta", 12.5, 30}, {"gamma", 30, 80},   {"supergamma", 80, 100}};
    while (bands.size() > 1 && bands.back().lowHz >= highHz)
        bands.pop_back();
    bands.back().highHz = std::min(bands.back().highHz, highHz);
    return bands;
}

std::vector<std::pair<int, int>> mirroredSeries(const QStringList& names) {
    std::vector<std::pair<int, int>> pairs;
    for (int index = 0; index < names.size(); ++index) {
        QStringList inputs = names[index].split('-');
        std::ranges::transform(inputs, inputs.begin(), homologousElectrode);
        if (const int other = int(names.indexOf(inputs.join('-'))); other > index)
            pairs.emplace_back(index, other);
    }
    return pairs;
}

/// Each bin's power is taken to be spread evenly across its width.
float medianFrequencyHz(const Spectrum& spectrum, double lowHz, double highHz) {
    double left = bandPower(spectrum.values, spectrum.binWidthHz, lowHz, highHz) / 2;
    for (int bin = int(lowHz / spectrum.binWidthHz); bin < std::ssize(spectrum.values) && left > 0; ++bin) {
        const double power = spectrum.values[bin] * spectrum.binWidthHz;
        if (power >= left)
            return float((bin - 0.5 + left / power) * spectrum.binWidthHz);
        left -= power;
    }
    return 0;
}

float meanInBand(const Spectrum& spectrum, const FrequencyBand& band) {
    const int first = int(std::ceil(band.lowHz / spectrum.binWidthHz));
    const int end = std::max(first + 1, int(std::ceil(band.highHz / spectrum.binWidthHz)));
    float sum = 0;
    for (int bin = first; bin < end; ++bin)
        sum += std::isfinite(spectrum.values[bin]) ? spectrum.values[bin] : 0;
    return sum / float(end - first);
}

} // namespace

Quantifiers measureQuantifiers(const MatrixView& microvolts, const QStringList& names, double highHz) {
    Quantifiers result{quantifierBands(highHz), mirroredSeries(names), {}, {}, {}, {}};
    const auto bandCount = std::ssize(result.bands);
    const double lowestHz = result.bands.front().lowHz;
    const double highestHz = result.bands.back().highHz;
    result.shares.resize(microvolts.rows(), names.size() * bandCount);
    result.medianHz.resize(microvolts.rows(), names.size());
    result.coherences.resize(microvolts.rows(), std::ssize(result.pairs) * bandCount);
    for (int stretch = 0; stretch < microvolts.rows(); ++stretch) {
        const auto series = [&](int index) {
            return rowSpan(microvolts, stretch).subspan(index * stretchSamples, stretchSamples);
        };
        float* share = rowSpan(result.shares, stretch).data();
        for (int index = 0; index < names.size(); ++index) {
            const Spectrum spectrum = welch(series(index), stretchRateHz, stretchSamples);
            const double total = bandPower(spectrum.values, spectrum.binWidthHz, lowestHz, highestHz);
            for (const FrequencyBand& band : result.bands)
                *share++ = float(bandPower(spectrum.values, spectrum.binWidthHz, band.lowHz, band.highHz) /
                                 std::max(total, 1e-12));
            result.medianHz(stretch, index) = medianFrequencyHz(spectrum, lowestHz, highestHz);
        }
        float* value = rowSpan(result.coherences, stretch).data();
        for (const auto& [one, other] : result.pairs) {
            const Spectrum spectrum =
                coherence(series(one), series(other), stretchRateHz, coherenceWindowSamples);
            for (const FrequencyBand& band : result.bands)
                *value++ = meanInBand(spectrum, band);
        }
    }
    const Matrix means = result.shares.colwise().mean();
    result.shareDeviations =
        (result.shares.rowwise() - means.row(0)).array().square().colwise().mean().sqrt();
    return result;
}

Matrix quantifierFeatures(const Quantifiers& quantifiers) {
    const Matrix deviations = quantifiers.shareDeviations.replicate(quantifiers.shares.rows(), 1);
    Matrix features(deviations.rows(),
                    2 * deviations.cols() + quantifiers.medianHz.cols() + quantifiers.coherences.cols());
    features << quantifiers.shares, deviations, quantifiers.medianHz, quantifiers.coherences;
    return features;
}

QStringList quantifierFeatureNames(const QStringList& names, double highHz) {
    QStringList columns;
    const auto addBands = [&](const QString& name, const QString& measure) {
        for (const FrequencyBand& band : quantifierBands(highHz))
            columns.append(name + '_' + band.name + '_' + measure);
    };
    for (const char* measure : {"share", "share_sd"})
        for (const QString& name : names)
            addBands(name, measure);
    for (const QString& name : names)
        columns.append(name + "_median_hz");
    for (const auto& [one, other] : mirroredSeries(names))
        addBands(names[one] + '_' + names[other], "coherence");
    return columns;
}

} // namespace nasion
