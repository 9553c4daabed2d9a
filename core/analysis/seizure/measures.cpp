#include "core/analysis/seizure/measures.h"

namespace nasion::seizure {

const QStringList& measureNames() {
    static const QStringList names =
        QString("power slow_power delta_power low_theta_power theta_power alpha_power sigma_power beta_power "
                "gamma_power slow_share delta_share low_theta_share theta_share alpha_share sigma_share "
                "beta_share gamma_share mean_frequency spread whitened_frequency whitened_spread "
                "peak_frequency delta_prominence theta_prominence alpha_prominence beta_prominence "
                "delta_peak theta_peak alpha_peak beta_peak lasting_delta lasting_theta lasting_alpha "
                "lasting_beta lasting_roughness periodicity period long_periodicity fast_periodicity "
                "fast_period fast_long_periodicity peak_persistence spectral_change skewness kurtosis "
                "slope_skewness slope_kurtosis line_length amplitude amplitude_floor amplitude_unrest "
                "fast_amplitude fast_floor fast_unrest delta_coherency theta_coherency alpha_coherency "
                "beta_coherency delta_lag theta_lag alpha_lag beta_lag neighbour_correlation "
                "mirror_correlation asymmetry rhythm_asymmetry")
            .split(' ');
    return names;
}

const QStringList& headMeasureNames() {
    static const QStringList names =
        QString("shared_delta shared_theta shared_alpha shared_beta lasting_shared_delta "
                "lasting_shared_theta lasting_shared_alpha lasting_shared_beta shared_roughness synchrony "
                "pattern_persistence focality pattern_shift slope_synchrony slope_pattern_persistence "
                "slope_focality slope_pattern_shift")
            .split(' ');
    return names;
}

Measures measureChunk(const Chunk& chunk) {
    const int rowCount = chunk.secondCount() + 2 * measuredContextSeconds;
    Measures measures;
    measures.pairs.fill(Matrix::Zero(rowCount, MeasureColumnCount));
    measures.head = Matrix::Zero(rowCount, HeadMeasureCount);
    measureSpectra(chunk, measures);
    measureWaveforms(chunk, measures);

    const auto& livePairs = chunk.stage<LivePairs>();
    for (int row = 0; row < rowCount; ++row) {
        std::array<bool, pairCount> live{};
        for (int pair = 0; pair < pairCount; ++pair)
            live[pair] = livePairs.live(pair, chunk.firstSecond() - measuredContextSeconds + row, 1);
        for (int pair = 0; pair < pairCount; ++pair) {
            auto own = measures.pairs[pair].row(row);
            own[RhythmAsymmetry] = own[ThetaPower] - measures.pairs[mirrorPair[pair]](row, ThetaPower);
            if (!live[pair])
                own.setConstant(NAN);
            if (!live[chainNeighbour[pair]])
                own.segment(FirstCoherency, NeighbourCorrelation + 1 - FirstCoherency).setConstant(NAN);
            if (!live[mirrorPair[pair]])
                own[MirrorCorrelation] = own[Asymmetry] = own[RhythmAsymmetry] = NAN;
        }
        if (std::ranges::count(live, true) < fewestPairs)
            measures.head.row(row).setConstant(NAN);
    }
    return measures;
}

} // namespace nasion::seizure
