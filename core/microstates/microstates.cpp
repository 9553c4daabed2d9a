#include "core/microstates/microstates.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/microstates/field_power.h"
#include "core/microstates/templates.h"

namespace nasion {
namespace {

/// A clean range of a piece, fitted together with the piece's context, so that smoothing sees no edge there.
struct FittedRange {
    Segmentation segmentation;
    /// Where the segmentation starts in the piece, and the part of the piece that it answers for.
    int first = 0;
    SampleSpan own;
};

std::vector<FittedRange> fitPiece(const ScreenedPiece& piece, const Microstates& microstates) {
    std::vector<FittedRange> ranges;
    for (const SampleSpan& clean : piece.clean) {
        if (const SampleSpan own = clean.intersection(piece.own); own.count() > 0)
            ranges.push_back({backfit(asMatrix(piece.microvolts).middleCols(clean.first, clean.count()),
                                      piece.microvolts.rateHz, microstates.maps.maps, microstates.backfit),
                              clean.first, own});
    }
    return ranges;
}

} // namespace

MapSet fitMaps(const PeakPool& pool, const ClusterOptions& options, const Progress& progress) {
    return nameMaps(pool.electrodes, clusterPeaks(pool.peaks, options, progress));
}

Microstates findMicrostates(const Recording& recording, const TimeSpan& span,
                            const MicrostateOptions& options, const std::optional<MapSet>& given,
                            const Progress& progress) {
    Microstates result{ScalpSignals(recording, span, options.screening), {}};
    result.backfit = options.backfit;
    result.pool = collectPeaks(result.scalp, mostPooledPeaks, options.clustering.seed, progress.part(0, 0.4));
    if (result.pool.peaks.rows() == 0)
        throw Error(Tr::tr("the global field power has no peaks: the signal is flat or too short"));
    result.maps = given ? atElectrodes(*given, result.scalp.electrodes)
                        : fitMaps(result.pool, options.clustering, progress.part(0.4, 1));
    result.gevAtPeaks = fitOfMaps(result.pool.peaks, result.maps.maps).totalGev();
    return result;
}

Microstates withStatistics(Microstates microstates, const Progress& progress) {
    const ScreenedSignals pieces = microstates.scalp.pieces(microstates.scalp.span);
    StateTally tally(microstates.maps.count(), pieces.rateHz());
    const int batch = 4 * threadCount();
    for (int first = 0; first < pieces.pieceCount(); first += batch) {
        std::vector<std::vector<FittedRange>> fitted(std::min(batch, pieces.pieceCount() - first));
        std::vector<Faults> leftOutFor(fitted.size());
        parallelFor(int(fitted.size()), [&](int index) {
            progress.report(double(first + index) / pieces.pieceCount());
            const ScreenedPiece piece = pieces.read(first + index);
            fitted[index] = fitPiece(piece, microstates);
            leftOutFor[index] = piece.leftOutFor;
        });
        for (const Faults faults : leftOutFor)
            microstates.leftOutFor |= faults;
        for (const auto& ranges : fitted) {
            for (const auto& [segmentation, start, own] : ranges)
                tally.add(segmentation, own.first - start, own.count(), own.first > start);
        }
    }
    microstates.statistics = tally.statistics();
    microstates.leftOutSeconds = pieces.seconds() - microstates.statistics.seconds;
    return microstates;
}

Microstates analyseMicrostates(const Recording& recording, const TimeSpan& span,
                               const MicrostateOptions& options, const std::optional<MapSet>& given,
                               const Progress& progress) {
    return withStatistics(findMicrostates(recording, span, options, given, progress.part(0, 0.5)),
                          progress.part(0.5, 1));
}

std::vector<StateTrace> traceStates(const Microstates& microstates, const TimeSpan& span,
                                    const Progress& progress) {
    const ScreenedSignals pieces = microstates.scalp.pieces(span);
    std::vector<StateTrace> traces;
    for (int index = 0; index < pieces.pieceCount(); ++index) {
        progress.throwIfCancelled();
        const ScreenedPiece piece = pieces.read(index);
        StateTrace& trace = traces.emplace_back();
        trace.microvolts = piece.microvolts.slice(piece.own.first, piece.own.count());
        trace.gfp = globalFieldPower(asMatrix(trace.microvolts));
        trace.labels.assign(piece.own.count(), leftOutState);
        for (const auto& [segmentation, start, own] : fitPiece(piece, microstates))
            std::copy_n(segmentation.labels.begin() + (own.first - start), own.count(),
                        trace.labels.begin() + (own.first - piece.own.first));
    }
    return traces;
}

} // namespace nasion
