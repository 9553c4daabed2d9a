#include "core/analysis/abnormal/rhythm_features.h"

#include "core/base/matrix.h"
#include "core/recording/electrodes.h"
#include "core/signal/periodogram.h"

namespace nasion {
namespace {

struct RhythmBand {
    const char* name;
    int lowHz;
    int highHz;
    bool hasConnectivity;
};

constexpr std::array rhythmBands{RhythmBand{"delta", 2, 4, false}, RhythmBand{"theta", 4, 8, true},
                                 RhythmBand{"alpha", 8, 13, true}, RhythmBand{"low_beta", 13, 20, true},
                                 RhythmBand{"high_beta", 20, 30, false}};

/// For each band, a row for each electrode with the real and imaginary parts of all its bins in all windows.
/// The product of two rows is then the real part of their cross-spectrum.
std::vector<Matrix> bandCoefficients(const SignalBlock& block, std::span<const int> windowStarts) {
    constexpr int valuesPerHz = 2 * rhythmWindowSeconds;
    constexpr int lowHz = rhythmBands.front().lowHz;
    std::vector<Matrix> bands;
    bands.reserve(rhythmBands.size());
    for (const RhythmBand& band : rhythmBands)
        bands.emplace_back(tenTwentyCount,
                           valuesPerHz * (band.highHz - band.lowHz) * std::ssize(windowStarts));

    Periodogram periodogram(int(std::lround(rhythmWindowSeconds * block.rateHz)), block.rateHz);
    Matrix window(tenTwentyCount, valuesPerHz * (rhythmBands.back().highHz - lowHz));
    for (int index = 0; index < std::ssize(windowStarts); ++index) {
        for (int row = 0; row < tenTwentyCount; ++row) {
            const auto bins = periodogram.transform(
                block.channel(row).subspan(windowStarts[index], periodogram.windowSamples()));
            std::copy_n(reinterpret_cast<const float*>(&bins[rhythmWindowSeconds * lowHz]), window.cols(),
                        &window(row, 0));
        }
        const Eigen::RowVectorXf average = window.colwise().mean();
        window.rowwise() -= average;
        window /= std::max(window.norm(), 1e-12F);
        for (std::size_t band = 0; band < bands.size(); ++band) {
            const int width = valuesPerHz * (rhythmBands[band].highHz - rhythmBands[band].lowHz);
            bands[band].middleCols(index * width, width) =
                window.middleCols(valuesPerHz * (rhythmBands[band].lowHz - lowHz), width);
        }
    }
    return bands;
}

} // namespace

std::vector<float> rhythmFeatures(const SignalBlock& block, std::span<const int> windowStarts) {
    const std::vector<Matrix> bands = bandCoefficients(block, windowStarts);
    Matrix powers(bands.size(), tenTwentyCount);
    for (int band = 0; band < powers.rows(); ++band) {
        for (int row = 0; row < tenTwentyCount; ++row)
            powers(band, row) = bands[band].row(row).squaredNorm() + 1e-12F;
    }
    std::vector<float> features;
    features.reserve(rhythmFeatureCount);
    for (int band = 0; band < powers.rows(); ++band) {
        for (int row = 0; row < tenTwentyCount; ++row)
            features.push_back(std::log(powers(band, row) / powers.col(row).sum()));
    }
    for (int band = 0; band < powers.rows(); ++band) {
        for (int first = 0; rhythmBands[band].hasConnectivity && first < tenTwentyCount; ++first) {
            for (int second = first + 1; second < tenTwentyCount; ++second)
                features.push_back(bands[band].row(first).dot(bands[band].row(second)) /
                                   std::sqrt(powers(band, first) * powers(band, second)));
        }
    }
    return features;
}

QStringList rhythmFeatureNames() {
    const QStringList& electrodes = tenTwentyElectrodes();
    QStringList names;
    for (const RhythmBand& band : rhythmBands) {
        for (const QString& electrode : electrodes)
            names.append(QString("%1_%2").arg(band.name, electrode));
    }
    for (const RhythmBand& band : rhythmBands) {
        for (int first = 0; band.hasConnectivity && first < tenTwentyCount; ++first) {
            for (int second = first + 1; second < tenTwentyCount; ++second)
                names.append(
                    QString("coherency_%1_%2_%3").arg(band.name, electrodes[first], electrodes[second]));
        }
    }
    return names;
}

ThetaAndAlpha thetaAndAlphaShares(std::span<const float> features) {
    ThetaAndAlpha shares;
    for (int row = 0; row < tenTwentyCount; ++row) {
        shares.theta += std::exp(features[tenTwentyCount + row]) / tenTwentyCount;
        shares.alpha += std::exp(features[2 * tenTwentyCount + row]) / tenTwentyCount;
    }
    return shares;
}

} // namespace nasion
