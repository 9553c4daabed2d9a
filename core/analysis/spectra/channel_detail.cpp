#include "core/analysis/spectra/channel_detail.h"

#include "core/analysis/spectra/welch_windows.h"
#include "core/recording/screened_signals.h"
#include "core/signal/iir_filter.h"
#include "core/signal/periodogram.h"

namespace nasion {
namespace {

struct MeanDensity {
    std::vector<double> sum;
    int count = 0;

    void add(std::span<const float> density) {
        sum.resize(density.size());
        std::ranges::transform(sum, density, sum.begin(), std::plus());
        ++count;
    }
    std::vector<float> mean() const {
        std::vector<float> values(sum.size());
        std::ranges::transform(sum, values.begin(), [this](double total) { return float(total / count); });
        return values;
    }
};

} // namespace

ChannelDetail measureChannel(const Recording& recording, const TimeSpan& span, const SpectraOptions& options,
                             const QString& channel, const ClinicalFilters& filters, int mostColumns,
                             const Progress& progress) {
    const SpectralChannels source(recording, span, options);
    const auto found = std::ranges::find(source.derivations, channel, &Derivation::name);
    const Derivation& row = found == source.derivations.end() ? source.derivations.front() : *found;
    const ScreenedSignals pieces(source.recording, {row}, span, {0, 0, false}, highestSpectralRateHz,
                                 int(std::ceil(options.windowSeconds + filters.settlingSeconds())));
    const double rateHz = pieces.rateHz();
    const int windowSamples = welchWindowSamples(pieces, options.windowSeconds);
    Periodogram periodogram(windowSamples, rateHz);

    // A short span gets windows that overlap more, so that its picture is not coarse.
    const TimeSpan centres = span.intersection(recording.span()).widened(-0.5 * (windowSamples - 1) / rateHz);
    const double centreSamples = std::max(1.0, centres.durationSeconds * rateHz);
    const int hop =
        std::clamp(int(centreSamples / mostColumns), std::max(1, windowSamples / 16), windowSamples / 2);
    std::vector<MeanDensity> columns(std::clamp(int(centreSamples / hop), 1, mostColumns));
    MeanDensity unfiltered, filtered;
    std::vector<float> density(periodogram.binCount());
    for (int index = 0; index < pieces.pieceCount(); ++index) {
        progress.report(double(index) / pieces.pieceCount());
        const ScreenedPiece piece = pieces.read(index);
        SignalBlock passed = piece.microvolts;
        filterZeroPhase(passed, designClinicalFilters(filters, rateHz));
        int start = firstWelchWindow(piece, piece.own.first, hop);
        for (; start < piece.own.end && start + windowSamples <= passed.sampleCount; start += hop) {
            periodogram.density(passed.channel(0).subspan(start, windowSamples), density);
            filtered.add(density);
            periodogram.density(piece.microvolts.channel(0).subspan(start, windowSamples), density);
            unfiltered.add(density);
            const double share =
                (passed.secondsAt(start + windowSamples / 2) - centres.onsetSeconds) * rateHz / centreSamples;
            columns[std::clamp(int(share * double(columns.size())), 0, int(columns.size()) - 1)].add(density);
        }
    }
    ChannelDetail detail{row, centres, periodogram.binWidthHz(), {}, unfiltered.mean(), filtered.mean()};
    for (const MeanDensity& column : columns)
        detail.columns.push_back(column.mean());
    return detail;
}

} // namespace nasion
