#include "core/analysis/trends/spectral_trends.h"

#include "core/analysis/chunk_spectra.h"
#include "core/analysis/trends/trend_rows.h"
#include "core/analysis/trends/trend_tracks.h"
#include "core/signal/welch.h"

namespace nasion {
namespace {

/// A ratio is taken over this many seconds on each side of its own.
constexpr int ratioReachSeconds = 4;

/// Each pair's band powers in each second of a chunk and its context; none where it has no signal.
class TrendBandPowers {
public:
    struct Bands {
        double delta = 0, alpha = 0, broad = 0;
        bool alive() const { return broad > 0; }
    };

    explicit TrendBandPowers(const Chunk& chunk)
        : m_firstSecond(chunk.firstSecond() - ratioReachSeconds),
          m_secondCount(chunk.secondCount() + 2 * ratioReachSeconds) {
        const auto& spectra = chunk.stage<BipolarSpectra>();
        for (int pair = 0; pair < std::ssize(chunk.standard().bipolar); ++pair) {
            for (int second = m_firstSecond; second < m_firstSecond + m_secondCount; ++second) {
                const auto power = [&](double lowHz, double highHz) {
                    return bandPower(spectra.at(pair, second), BipolarSpectra::binWidthHz, lowHz, highHz);
                };
                m_bands.push_back(hasSignal(chunk, pair, second)
                                      ? Bands{power(1, 4), power(8, 13), power(1, 18)}
                                      : Bands());
            }
        }
    }

    const Bands& at(int pair, int second) const {
        return m_bands[pair * m_secondCount + second - m_firstSecond];
    }

private:
    int m_firstSecond;
    int m_secondCount;
    std::vector<Bands> m_bands;
};

std::vector<int> trendPairsOn(const Chunk& chunk, Side side) {
    std::vector<int> pairs;
    for (int pair = 0; pair < std::ssize(chunk.standard().bipolar); ++pair) {
        const Derivation& derivation = chunk.standard().bipolar[pair];
        if (derivation.side == side && !derivation.missing())
            pairs.push_back(pair);
    }
    return pairs;
}

Track spectrogramTrend(const Chunk& chunk, const TrendBandPowers& powers, const QString& name, Side side) {
    const auto& spectra = chunk.stage<BipolarSpectra>();
    const std::vector<int> pairs = trendPairsOn(chunk, side);
    const auto fill = [&](int first, int end, std::span<float> row) {
        std::array<float, trends::spectrogramBins> sum{};
        int count = 0;
        for (const int pair : pairs) {
            for (int second = first; second < end; ++second) {
                if (!powers.at(pair, second).alive())
                    continue;
                std::ranges::transform(sum, spectra.at(pair, second).subspan(1), sum.begin(), std::plus());
                ++count;
            }
        }
        if (count > 0)
            std::ranges::transform(sum, row.begin(), [count](float total) {
                return 10 * std::log10(total / float(count) + 1e-6F);
            });
    };
    return trackOfChunk(chunk, name, pictureStepSeconds(chunk.recording()), trends::spectrogramBins, fill);
}

Track alphaDeltaTrend(const Chunk& chunk, const TrendBandPowers& powers, const QString& name, Side side) {
    const std::vector<int> pairs = trendPairsOn(chunk, side);
    return scoreOfChunk(chunk, name, [&](int centre) {
        double alpha = 0;
        double delta = 0;
        for (const int pair : pairs) {
            for (int second = centre - ratioReachSeconds; second <= centre + ratioReachSeconds; ++second) {
                alpha += powers.at(pair, second).alpha;
                delta += powers.at(pair, second).delta;
            }
        }
        return alpha + delta > 0 ? float(alpha / std::max(delta, 1e-3 * alpha)) : NAN;
    });
}

/// Only pairs that both sides have are compared, or a lost electrode would look like an asymmetry.
Track asymmetryTrend(const Chunk& chunk, const TrendBandPowers& powers) {
    const std::vector<Derivation>& bipolar = chunk.standard().bipolar;
    std::vector<std::pair<int, int>> mirrored;
    for (const int left : trendPairsOn(chunk, Side::Left)) {
        const MontageRow inputs{homologousElectrode(bipolar[left].inputs.first),
                                homologousElectrode(bipolar[left].inputs.second)};
        mirrored.emplace_back(left,
                              int(std::ranges::find(bipolar, inputs, &Derivation::inputs) - bipolar.begin()));
    }
    return scoreOfChunk(chunk, trends::asymmetry, [&](int centre) {
        double left = 0;
        double right = 0;
        for (const auto& [leftPair, rightPair] : mirrored) {
            for (int second = centre - ratioReachSeconds; second <= centre + ratioReachSeconds; ++second) {
                if (powers.at(leftPair, second).alive() && powers.at(rightPair, second).alive()) {
                    left += powers.at(leftPair, second).broad;
                    right += powers.at(rightPair, second).broad;
                }
            }
        }
        return left > 0 ? float((right - left) / (right + left)) : NAN;
    });
}

} // namespace

std::vector<Track> spectralTrends(const Chunk& chunk) {
    const TrendBandPowers powers(chunk);
    return {spectrogramTrend(chunk, powers, trends::spectrogramLeft, Side::Left),
            spectrogramTrend(chunk, powers, trends::spectrogramRight, Side::Right),
            asymmetryTrend(chunk, powers), alphaDeltaTrend(chunk, powers, trends::alphaDeltaLeft, Side::Left),
            alphaDeltaTrend(chunk, powers, trends::alphaDeltaRight, Side::Right)};
}

} // namespace nasion
