#include "core/analysis/seizure/moments.h"

#include "core/recording/read_signals.h"

namespace nasion::seizure {
namespace {

constexpr double momentRateHz = 256;
constexpr double flatVariance = 1e-3;

} // namespace

const QStringList& momentNames() {
    static const QStringList names{"variance", "skewness", "kurtosis"};
    return names;
}

Matrix meanMoments(const SignalBlock& channels) {
    const auto window = int(channels.rateHz);
    Matrix moments(channels.sampleCount / window, momentNames().size());
    for (int second = 0; second < moments.rows(); ++second) {
        Eigen::RowVector3d sum = Eigen::RowVector3d::Zero();
        int count = 0;
        for (int row = 0; row < channels.channelCount; ++row) {
            Eigen::ArrayXd values =
                asMatrix(channels).row(row).segment(second * window, window).cast<double>();
            values -= values.mean();
            const double variance = values.square().mean();
            if (!(variance > flatVariance))
                continue;
            sum += Eigen::RowVector3d(variance, values.cube().mean() / std::pow(variance, 1.5),
                                      values.square().square().mean() / (variance * variance) - 3);
            ++count;
        }
        moments.row(second) = (sum * (count > 0 ? 1.0 / count : NAN)).cast<float>();
    }
    return moments;
}

Matrix momentFeatures(const Chunk& chunk) {
    const Montage further{{}, {}, {{{"P7", "T7"}, {"T7", "FT9"}, {"FT9", "FT10"}, {"FT10", "T8"}}}};
    std::vector<Derivation> pairs = chunk.standard().bipolar;
    std::ranges::copy(deriveMontage(chunk.recording(), further), std::back_inserter(pairs));
    std::erase_if(pairs, [](const Derivation& pair) { return !pair.usable(); });
    return meanMoments(
        readDerivations(chunk.recording(), pairs, chunk.segment(), chunk.span(), momentRateHz));
}

} // namespace nasion::seizure
