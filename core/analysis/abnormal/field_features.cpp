#include "core/analysis/abnormal/field_features.h"

#include "core/analysis/abnormal/banana_input.h"
#include "core/analysis/abnormal/rhythm_features.h"
#include "core/base/order_statistics.h"
#include "core/learn/decompositions.h"
#include "core/signal/periodogram.h"

namespace nasion {
namespace {

/// Fp1 and Fp2 come first in tenTwentyElectrodes().
constexpr int frontalPoleCount = 2;
constexpr int fieldElectrodeCount = tenTwentyCount - frontalPoleCount;
/// Bins are 0.5 Hz wide, up to 20 Hz.
constexpr int fieldBinCount = 40;

struct FieldBand {
    const char* name;
    int firstBin;
    int endBin;
};
constexpr std::array fieldBands{FieldBand{"delta", 2, 8}, FieldBand{"theta", 8, 15},
                                FieldBand{"alpha", 15, 26}, FieldBand{"beta", 26, 40}};
constexpr std::array asymmetryEdgeBins{2, 4, 8, 12, 16, 20, 26, 40};

/// A row for each electrode, against their average: bin after bin, the real and imaginary parts of all
/// windows.
Matrix fieldCoefficients(const SignalBlock& block, std::span<const int> windowStarts) {
    const auto windows = std::ssize(windowStarts);
    Periodogram periodogram(int(std::lround(rhythmWindowSeconds * block.rateHz)), block.rateHz);
    Matrix all(fieldElectrodeCount, 2 * windows * fieldBinCount);
    Matrix one(fieldElectrodeCount, 2 * fieldBinCount);
    for (int window = 0; window < windows; ++window) {
        for (int row = 0; row < fieldElectrodeCount; ++row) {
            const auto bins =
                periodogram.transform(block.channel(frontalPoleCount + row)
                                          .subspan(windowStarts[window], periodogram.windowSamples()));
            std::copy_n(reinterpret_cast<const float*>(bins.data()), one.cols(), &one(row, 0));
        }
        const Eigen::RowVectorXf average = one.colwise().mean();
        one.rowwise() -= average;
        // Under 2 Hz, drift would decide the weight.
        one /= std::max(one.rightCols(one.cols() - 8).norm(), 1e-12F);
        for (Eigen::Index bin = 0; bin < fieldBinCount; ++bin)
            all.middleCols(2 * (bin * windows + window), 2) = one.middleCols(2 * bin, 2);
    }
    return all;
}

void addLogCovariance(const MatrixView& band, std::vector<float>& features) {
    // Fields under this share of the band's power are the noise of the amplifier and of the estimate.
    constexpr double noiseShare = 0.003;
    const Eigen::MatrixXd covariance = rowProducts(band, band).cast<double>();
    const SymmetricEigen eigen = symmetricEigen(covariance / (covariance.trace() + 1e-12));
    const Eigen::MatrixXd scaled =
        eigen.vectors * (eigen.values.array().max(0) + noiseShare).log().matrix().asDiagonal();
    for (int first = 0; first < fieldElectrodeCount; ++first) {
        for (int second = first; second < fieldElectrodeCount; ++second)
            features.push_back(float(scaled.row(first).dot(eigen.vectors.row(second))));
    }
}

/// A row for each pair of the double banana, and a column for each bin. Those with Fp1 or Fp2 stay zero.
Matrix pairBinPowers(const Matrix& coefficients) {
    const Eigen::Index width = coefficients.cols() / fieldBinCount;
    Matrix powers = Matrix::Zero(bananaPairCount, fieldBinCount);
    for (const int pair : eyeFreePairs) {
        const auto [first, second] = bananaElectrodeRows()[pair];
        const Eigen::RowVectorXf difference =
            coefficients.row(first - frontalPoleCount) - coefficients.row(second - frontalPoleCount);
        for (int bin = 0; bin < fieldBinCount; ++bin)
            powers(pair, bin) = difference.segment(bin * width, width).squaredNorm() + 1e-9F;
    }
    return powers;
}

Eigen::ArrayXf meanShareSpectrum(const Matrix& powers, std::span<const int> pairs) {
    Eigen::ArrayXf mean = Eigen::ArrayXf::Zero(fieldBinCount);
    for (const int pair : pairs)
        mean += powers.row(pair).transpose().array() / powers.row(pair).tail(fieldBinCount - 4).sum();
    return mean / float(pairs.size());
}

void addProfile(const Matrix& powers, std::vector<float>& features) {
    const Eigen::ArrayXf head = meanShareSpectrum(powers, eyeFreePairs);
    for (int bin = 2; bin < fieldBinCount; bin += 2)
        features.push_back(std::log(head[bin] + head[bin + 1]));

    // Weighing by frequency undoes the spectrum's natural fall.
    const Eigen::ArrayXf hz = Eigen::ArrayXf::LinSpaced(fieldBinCount, 0, (fieldBinCount - 1) / 2.0F);
    const Eigen::ArrayXf back = meanShareSpectrum(powers, std::array{2, 3, 6, 7, 12, 13, 16, 17}) * hz;
    const float theta = back.segment(8, 7).maxCoeff();
    const float alpha = back.segment(16, 11).maxCoeff();
    const float typical = middleValue({back.data() + 4, fieldBinCount - 4});
    const Eigen::ArrayXf weights = (back.segment(8, 19) / back.segment(8, 19).maxCoeff()).cube();
    features.insert(features.end(),
                    {(weights * hz.segment(8, 19)).sum() / weights.sum(), std::log(alpha / theta),
                     std::log(alpha / typical), std::log(theta / typical)});

    constexpr std::array<std::pair<int, int>, 6> mirrors{
        {{1, 15}, {2, 16}, {3, 17}, {5, 11}, {6, 12}, {7, 13}}};
    for (std::size_t band = 0; band + 1 < asymmetryEdgeBins.size(); ++band) {
        const auto part =
            powers.middleCols(asymmetryEdgeBins[band], asymmetryEdgeBins[band + 1] - asymmetryEdgeBins[band]);
        float difference = 0;
        for (const auto& [left, right] : mirrors)
            difference += std::abs(std::log(part.row(left).sum() / part.row(right).sum()));
        features.push_back(difference / mirrors.size());
    }
}

} // namespace

std::vector<float> fieldFeatures(const SignalBlock& block, std::span<const int> windowStarts) {
    const Matrix coefficients = fieldCoefficients(block, windowStarts);
    const Eigen::Index width = coefficients.cols() / fieldBinCount;
    std::vector<float> features;
    features.reserve(fieldFeatureCount + profileFeatureCount);
    for (const FieldBand& band : fieldBands)
        addLogCovariance(
            Matrix(coefficients.middleCols(band.firstBin * width, (band.endBin - band.firstBin) * width)),
            features);
    addProfile(pairBinPowers(coefficients), features);
    return features;
}

QStringList fieldFeatureNames() {
    const QStringList electrodes = tenTwentyElectrodes().mid(frontalPoleCount);
    QStringList names;
    for (const FieldBand& band : fieldBands) {
        for (int first = 0; first < fieldElectrodeCount; ++first) {
            for (int second = first; second < fieldElectrodeCount; ++second)
                names.append(QString("field_%1_%2_%3").arg(band.name, electrodes[first], electrodes[second]));
        }
    }
    for (int hz = 1; hz < fieldBinCount / 2; ++hz)
        names.append(QString("share_%1_hz").arg(hz));
    names += {"posterior_centre_hz", "alpha_over_theta_peak", "alpha_peak", "theta_peak"};
    for (std::size_t band = 0; band + 1 < asymmetryEdgeBins.size(); ++band)
        names.append(QString("asymmetry_from_%1_hz").arg(asymmetryEdgeBins[band] / 2));
    return names;
}

} // namespace nasion
