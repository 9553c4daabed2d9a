#include "core/analysis/spike/matched_signals.h"

#include "core/analysis/spike/small_algebra.h"
#include "core/base/order_statistics.h"
#include "core/learn/som/som_kernels.h"
#include "core/signal/fft.h"

#include <cstring>
#include <numbers>

namespace nasion {
namespace {

/// Frames are one second long, so a bin's number is its frequency.
constexpr std::array matchedBandsHz{1, 3, 5, 8, 10, 13, 17, 24, 37};
constexpr int matchedBandCount = int(matchedBandsHz.size()) - 1;
constexpr int frameHop = standardRateHz / 2;
/// The pulses are Gaussian, with these deviations.
constexpr std::array<double, scaleCount> pulseSeconds{0.008, 0.018, 0.038};

using MatchedFrame = Eigen::Array<float, 1, standardRateHz>;
/// The real and imaginary parts of a frame's bins, up to the last band's end.
using FrameParts = Eigen::Array<float, 1, 2 * matchedBandsHz.back()>;
using PulseSpectra = std::array<std::array<float, matchedBandsHz.back()>, scaleCount>;

/// Used before the transform and after it, half-overlapping frames add up to the signal.
MatchedFrame sineWindow() {
    return (MatchedFrame::LinSpaced(0.5F, standardRateHz - 0.5F) * std::numbers::pi_v<float> / standardRateHz)
        .sin();
}

PulseSpectra pulseSpectra() {
    PulseSpectra spectra{};
    for (int scale = 0; scale < scaleCount; ++scale) {
        for (int hertz = 0; hertz < matchedBandsHz.back(); ++hertz)
            spectra[scale][hertz] =
                float(std::exp(-2 * std::pow(std::numbers::pi * pulseSeconds[scale] * hertz, 2)));
    }
    return spectra;
}

constexpr int valuesInBand(int band) {
    return 2 * (matchedBandsHz[band + 1] - matchedBandsHz[band]);
}

/// Unrolled, so that copying a band's few values takes no call.
template <typename Visit>
void forEachBand(Visit visit) {
    [&]<int... bands>(std::integer_sequence<int, bands...>) {
        (visit(std::integral_constant<int, bands>()), ...);
    }
    (std::make_integer_sequence<int, matchedBandCount>());
}

/// The frames that start in one tile.
struct TileSpectra {
    int firstFrame = 0;
    int frameCount = 0;
    /// A row for each electrode: the band's real and imaginary parts, frame after frame.
    std::array<Matrix, matchedBandCount> bands;
    /// The covariance, with each frame scaled to unit power so that no wave dominates it.
    std::array<Matrix, matchedBandCount> directions;
    /// Of each frame that is not flat.
    std::array<std::vector<float>, matchedBandCount> powers;
};

void transformFrames(const SignalBlock& block, TileSpectra& tile, RealFft& fft) {
    static const MatchedFrame window = sineWindow();
    for (int band = 0; band < matchedBandCount; ++band)
        tile.bands[band].resize(block.channelCount, tile.frameCount * valuesInBand(band));
    for (int row = 0; row < block.channelCount; ++row) {
        for (int frame = 0; frame < tile.frameCount; ++frame) {
            Eigen::Map<MatchedFrame>(fft.samples().data()) =
                window *
                Eigen::Map<const MatchedFrame>(&block.channel(row)[(tile.firstFrame + frame) * frameHop]);
            fft.forward();
            forEachBand([&](auto band) {
                std::memcpy(&tile.bands[band](row, frame * valuesInBand(band)),
                            &fft.bins()[matchedBandsHz[band]], valuesInBand(band) * sizeof(float));
            });
        }
    }
}

void measureDirections(TileSpectra& tile, int band) {
    const Matrix& values = tile.bands[band];
    const int width = valuesInBand(band);
    Eigen::RowVectorXf weights = Eigen::RowVectorXf::Zero(values.cols());
    for (int row = 0; row < values.rows(); ++row)
        weights += values.row(row).cwiseAbs2();
    for (int frame = 0; frame < tile.frameCount; ++frame) {
        const float power = weights.segment(frame * width, width).sum();
        const bool live = power > 1;
        weights.segment(frame * width, width).setConstant(live ? 1 / power : 0);
        if (live)
            tile.powers[band].push_back(power / float(width));
    }
    Matrix& sums = tile.directions[band];
    sums.resize(values.rows(), values.rows());
    Eigen::RowVectorXf weighted;
    for (int row = 0; row < values.rows(); ++row) {
        weighted = values.row(row).cwiseProduct(weights);
        neuronProducts(values.data(), rowSpan(weighted, 0), rowSpan(sums, row));
    }
}

Matrix bandPrecision(std::span<const TileSpectra> tiles, int band) {
    // Cleaned or interpolated recordings lack some directions altogether; this much noise fills them.
    constexpr float addedNoise = 0.06F;
    Matrix covariance = Matrix::Zero(tiles[0].bands[band].rows(), tiles[0].bands[band].rows());
    std::vector<float> powers;
    for (const TileSpectra& tile : tiles) {
        covariance += tile.directions[band];
        powers.insert(powers.end(), tile.powers[band].begin(), tile.powers[band].end());
    }
    const float power = std::max(1.0F, middleValue(powers));
    covariance *= power / std::max(covariance.trace(), 1e-3F);
    const Eigen::VectorXf diagonal = covariance.diagonal();
    covariance.diagonal().array() +=
        addedNoise * middleValue({diagonal.data(), std::size_t(diagonal.size())}) + 1e-4F * power;
    // The reference is arbitrary, so what all electrodes share is given no weight.
    covariance.array() += power;
    return inversePositiveDefinite(std::move(covariance));
}

void addFilteredFrames(const TileSpectra& tile, std::span<SignalBlock> outputs, RealFft& fft) {
    static const MatchedFrame window = sineWindow();
    static const auto gains = [] {
        std::array<FrameParts, scaleCount> parts;
        for (int scale = 0; scale < scaleCount; ++scale)
            parts[scale] = FrameParts::NullaryExpr(
                [pulse = pulseSpectra()[scale]](Eigen::Index part) { return pulse[part / 2]; });
        return parts;
    }();
    FrameParts parts = FrameParts::Zero();
    for (int row = 0; row < outputs[0].channelCount; ++row) {
        for (int frame = 0; frame < tile.frameCount; ++frame) {
            forEachBand([&](auto band) {
                std::memcpy(&parts[2 * matchedBandsHz[band]],
                            &tile.bands[band](row, frame * valuesInBand(band)),
                            valuesInBand(band) * sizeof(float));
            });
            for (int scale = 0; scale < scaleCount; ++scale) {
                Eigen::Map<FrameParts>(reinterpret_cast<float*>(fft.bins().data())) = parts * gains[scale];
                std::fill(fft.bins().begin() + matchedBandsHz.back(), fft.bins().end(), 0);
                fft.inverse();
                Eigen::Map<MatchedFrame>(
                    &outputs[scale].channel(row)[(tile.firstFrame + frame) * frameHop]) +=
                    window * Eigen::Map<const MatchedFrame>(fft.samples().data());
            }
        }
    }
}

} // namespace

MatchedSignals::MatchedSignals(const SignalBlock& potentials, const ScalpLayout& layout) {
    const Tiles tiles(potentials);
    const int frames = potentials.sampleCount / frameHop - 1;
    RealFft fft(standardRateHz);
    std::vector<TileSpectra> spectra(tiles.count());
    for (int index = 0; index < tiles.count(); ++index) {
        TileSpectra& tile = spectra[index];
        tile.firstFrame = 2 * tiles.firstSecond(index);
        tile.frameCount = std::min(frames, 2 * tiles.firstSecond(index + 1)) - tile.firstFrame;
        transformFrames(potentials, tile, fft);
        for (int band = 0; band < matchedBandCount; ++band)
            measureDirections(tile, band);
    }

    for (SignalBlock& output : m_outputs)
        output = {layout.count(), potentials.sampleCount, potentials.rateHz, potentials.onsetSeconds};
    m_precisions.resize(tiles.count());
    const PulseSpectra pulses = pulseSpectra();
    for (int index = 0; index < tiles.count(); ++index) {
        const int first = std::max(0, index - Tiles::reach);
        const auto around =
            std::span(spectra).subspan(first, std::min(tiles.count(), index + Tiles::reach + 1) - first);
        m_precisions[index].fill(Matrix::Zero(layout.count(), layout.count()));
        for (int band = 0; band < matchedBandCount; ++band) {
            const Matrix precision = bandPrecision(around, band);
            spectra[index].bands[band] =
                productOf(productOf(layout.ownSources, precision), spectra[index].bands[band]);
            for (int scale = 0; scale < scaleCount; ++scale) {
                for (int hertz = matchedBandsHz[band]; hertz < matchedBandsHz[band + 1]; ++hertz)
                    m_precisions[index][scale] += pulses[scale][hertz] * pulses[scale][hertz] * precision;
            }
        }
        addFilteredFrames(spectra[index], m_outputs, fft);
    }
}

} // namespace nasion
